//! The first screen, the notebook, past attempts and the summary.

use super::Prose;

pub fn mistakes(count: usize) -> Prose {
    Prose::count(count, ["mistake", "mistakes", "道错题"])
}

messages! {
    welcome_newcomer()
        "New here? Press Enter to start lesson 1. Tab moves between the panes above, where you can run everything on your own input. ? lists the keys, and Ctrl-C quits."
        "第一次使用？按 Enter 开始第 1 课。按 Tab 切换上方的页面，可以用自己的输入做实验。按 ? 查看按键，Ctrl-C 退出。不用切换输入法。";
    welcome_back() "Welcome back. Press Enter to go on, or choose with ↑ and ↓." "欢迎回来。按 Enter 继续，或用 ↑ ↓ 选择。";
    about_home()
        "Everything starts here. The first rows are what you were doing last time."
        "所有内容都可以从这里进入。最上面几行是你上次没做完的事。";
    lessons_done(done, count) "{done} of {count} lessons done" "已学完 {done}/{count} 课";
    start_lesson(number) "Start lesson {number}" "开始第 {number} 课";
    go_on_with_lesson(number) "Go on with lesson {number}" "继续第 {number} 课";
    finish_quiz() "Finish your quiz" "继续未完成的测验";
    review_mistakes(mistakes) "Review {mistakes}" "复习 {mistakes}";
    review_means() "fresh questions like those you missed" "用同类的新题重练";
    all_lessons() "All lessons" "课程目录";
    all_lessons_means() "choose any lesson" "任选一课";
    practice_means() "new questions, weakest skills first" "新题，从最薄弱的技能练起";
    mock_exam() "Mock exam" "模拟考试";
    mock_means(questions, minutes) "408 style, {questions}, {minutes}" "408 题型，{questions}，{minutes}";
    notebook_means() "what you missed, and why" "错在哪里，为什么错";
    past_means() "your scores, and each paper to reread" "历次成绩，可逐题回看";
    summary_means() "the chapter on one page" "一页纸看完全章";
    route_is(route) "Route: {route}" "学习路线：{route}";
    change_route() "press Enter to change it" "按 Enter 更换";
    route() "Your route" "学习路线";
    route_intro()
        "The route decides which lesson comes next, and what practice asks. Every lesson stays open to you."
        "路线决定下一课学什么、练习出什么题。所有课程仍然都可以打开。";
    whole_chapter() "whole chapter" "全章";
    whole_chapter_means() "storage, operations, matching and applications" "存储、操作、模式匹配和应用";
    exam_route() "408 exam" "408 考研";
    exam_route_means() "what a string is, then only matching" "串的概念，然后只学模式匹配";
    resume_as_student(student)
        "This attempt writes an answer sheet. To go on, run the command that began it: strtutor quiz FILE --student {student}"
        "这次作答需要生成答题卡。请用开始时的命令继续：strtutor quiz 文件名 --student {student}";
    resume_from_file() "To go on with this attempt, open its file in the Quiz pane." "要继续这次作答，请在“测验”页面打开它的文件。";
    chosen_afresh()
        "The questions that you had not reached were chosen afresh, to start with your weakest skill."
        "还没做到的题已重新选过，从你最薄弱的技能开始。";

    notebook() "Notebook" "错题本";
    notebook_counts(open, closed) "{open} open, {closed} closed" "待复习 {open}，已掌握 {closed}";
    in_notebook(count) "+ notebook: {count}" "+ 错题本：{count} 道";
    about_notebook()
        "Each question that you missed is kept here. It closes when you get a fresh one of the same sort right on a later day."
        "做错的题都记在这里。第二天或更晚答对一道同类的新题，它就算掌握，不再出现。";
    notebook_empty()
        "There is nothing to review: the notebook has no open mistakes. A question that you miss in a quiz or in practice is kept there. Practice starts with your weakest skills."
        "错题本里没有待复习的题。在测验或练习中做错的题会记入错题本。想巩固薄弱的技能，可以去做“练习”。";
    finish_timed_quiz() "Back to your timed quiz" "回到限时测验（计时不停）";
    missed_on(day) "missed on {day}" "{day} 做错";
    missed_times(times, day) "missed {times} times, last on {day}" "错过 {times} 次，最近一次在 {day}";
    cause(name) "Cause: {name}." "错因：{name}。";
    possible_causes(names) "Possible causes: {names}." "可能的错因：{names}。";
    entry_unreadable()
        "This version of strtutor cannot read the question that was kept. Update strtutor to see it."
        "当前版本的 strtutor 读不出这道题。请升级后再看。";
    open_entry() "Press Enter for the answer and the explanation." "按 Enter 看答案和解析。";
    entry_place(number, count) "{number} of {count}" "第 {number}/{count} 条";
    review_title() "Review" "错题复习";
    closes_tomorrow()
        "Mistakes that you made today stay in the notebook even if you are right now. Review them again tomorrow to close them."
        "今天做错的题，现在答对了也仍会留在错题本里。明天再复习一次，答对才算掌握。";
    notebook_line(mistakes)
        "The notebook has {mistakes}. Read them with: strtutor progress notebook. Review them with: strtutor review."
        "错题本里有 {mistakes}。查看：strtutor progress notebook；复习：strtutor review。";

    past_attempts() "Past attempts" "历次测验";
    about_past()
        "Every quiz that you have handed in, the latest first. Open one to read it again, question by question."
        "这里是你交过卷的每次测验，最近的在最前面。打开一次，可以逐题回看。";
    no_past_attempts() "You have not handed in a quiz yet." "你还没有交过卷。";
    not_marked_here() "not marked" "不显示分数";
    attempt_unreadable()
        "The questions of this attempt are not stored here, so it cannot be read again."
        "本机没有保存这次测验的题目，无法回看。";
    past_line() "Past attempts. Read one again with: strtutor progress attempt NUMBER" "历次测验。回看某一次：strtutor progress attempt 序号";
    earlier_attempts(count) "The earlier ones are numbered on, up to {count}." "更早的测验依次往下编号，直到 {count}。";
    no_such_attempt(number, count)
        "There is no attempt {number}. Finished attempts: {count}. List them with: strtutor progress"
        "没有第 {number} 次测验，已完成的测验共 {count} 次。用 strtutor progress 可以列出它们。";

    reset_skill() "Reset this skill" "重置这项技能";
    reset_skill_means(skill) "start afresh on: {skill}" "从头开始：{skill}";
    reset_skill_intro(skill)
        "Your record in one skill ({skill}) will start afresh: its mastery, its worked steps and its notebook entries. Past attempts keep their scores."
        "“{skill}”这项技能将从头开始：它的掌握度、分步练习记录和错题都会清零。历次测验的成绩不变。";
    really_reset_skill() "Really reset" "确定重置";
    type_yes() "Type yes to go on:" "确认请输入 yes：";
    skill_was_reset(skill) "This skill starts afresh: {skill}." "已重置技能：{skill}。";
    others_imported(count)
        "Other records imported (lessons, worked steps, attempts, resets): {count}."
        "另外导入了 {count} 条其他记录（课程进度、分步练习、测验和重置）。";
    export_holds_other_records(count)
        "this earlier export holds lessons, worked steps, attempts or resets that are not recorded here ({count}), so it was left as it is. Import it first, choose another name, or replace it with progress export --force."
        "这份较早的导出文件中有 {count} 条本机没有的课程进度、分步练习、测验或重置记录，未作改动。请先导入它，或换一个名字，或用 progress export --force 覆盖。";
    bad_record() "this record is damaged, so nothing was imported. Export it again." "这条记录已损坏，未导入任何内容。请重新导出。";

    summary() "Exam summary" "考前速查";
    summary_title() "Strings: the night before the exam" "串 · 考前速查";
    about_summary()
        "The chapter on one page. To print it, run: strtutor summary --out summary.html"
        "全章要点都在这一页。要打印，请运行：strtutor summary --out summary.html";
    how_to_print() "To print: strtutor summary --out summary.html" "打印：strtutor summary --out summary.html";
    summary_written(file) "Wrote {file}. Open it in a browser and print it on one A4 page." "已写入 {file}。用浏览器打开，即可打印在一张 A4 纸上。";
    product_summary() "a summary" "考前速查";

    help_review() "Review the mistakes in your notebook, with fresh questions" "用同类的新题复习错题本里的错题";
    help_summary() "The chapter on one page, for the night before the exam" "考前速查：一页纸看完全章";
    help_summary_out() "Write it as a web page that prints on one A4 sheet" "写成网页，可打印在一张 A4 纸上";
    help_notebook() "Show the open mistakes, each with its explanation" "列出错题本里的错题和解析";
    help_attempt() "Read a finished attempt again, question by question" "逐题回看一次已完成的测验";
    help_attempt_number() "Its number in the list that progress shows; 1 is the latest" "它在 progress 列表中的序号；1 是最近的一次";
    help_reset_skill() "Reset only this skill" "只重置这一项技能";
}
