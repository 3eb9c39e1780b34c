//! Taking a quiz.

use super::Prose;

pub fn questions(count: usize) -> Prose {
    Prose::count(count, ["question", "questions", "题"])
}

messages! {
    size(questions, points) "{questions}, {points}." "共 {questions}，满分 {points}。";
    marked_at_once() "Each answer is marked at once." "每答一题立即判分。";
    marked_at_the_end()
        "You can change answers until you hand in, and then see the marks."
        "交卷前可以修改答案，交卷后显示成绩。";
    not_marked() "You can change answers until you hand in. No marks are shown." "交卷前可以修改答案，不显示成绩。";
    time_allowed(time)
        "You have {time}. The clock runs on even if the program is closed; at the deadline everything is handed in."
        "限时 {time}。即使关闭程序，计时也不会停止；时间一到自动交卷。";
    resumed() "Resuming your unfinished attempt." "继续上次未完成的作答。";
    questions_changed(numbers)
        "These questions have changed since you answered them, so answer them again: {numbers}."
        "第 {numbers} 题在你作答后有改动，请重新作答。";
    questions_reworded(numbers)
        "These questions have been reworded, and your answers to them are kept: {numbers}."
        "第 {numbers} 题的措辞有改动，你的答案已保留。";
    unknown_changes()
        "The set has changed since you began. Your answers are kept as typed: check each against its question."
        "题目在你开始作答后有改动。原来的答案已保留为草稿，请逐题核对。";
    earlier_draft(draft)
        "Typed earlier: {draft}\nAn empty line keeps that, and it goes in when you hand in."
        "之前输入的内容：{draft}\n输入空行即保留，交卷时一并提交。";
    draft_kept() "Kept." "已保留。";
    left_unsaved() "Not handed in, and not saved." "尚未交卷，作答也未能保存。";
    left_unfinished() "Not handed in. Run the same command to go on." "尚未交卷。再次运行同一条命令即可继续。";
    place(title, number, count) "{title}, {number} of {count}" "{title}，第 {number}/{count} 题";
    time_left(time) "{time} left" "剩余 {time}";
    hint(hint) "Hint: {hint}" "提示：{hint}";
    no_hints() "There are no hints in an exam." "考试中不提供提示。";
    plain_keys_in_exam()
        "Give one answer a line. An empty line skips a question."
        "每行输入一个答案。空行表示跳过。";
    plain_keys()
        "Give one answer a line. An empty line skips a question, and ? gives a hint."
        "每行输入一个答案。空行表示跳过，输入 ? 可看提示。";
    ask_id() "Your student id:" "请输入学号：";
    no_id() "A student id is needed. Give it with --student." "需要学号，请用 --student 指定。";
    ask_set() "Which set? Give its number or id:" "做哪一套？请输入序号或 id：";
    recorded() "Recorded." "已记录。";

    is_correct() "Correct." "正确。";
    is_partial(score, points) "Partly right: {score} of {points}." "部分正确，得 {score} 分（满分 {points}）。";
    is_wrong() "Wrong." "不对。";
    is_blank() "Not answered." "未作答。";
    left_to_instructor() "This one is marked by your instructor." "本题由教师评分。";
    is_answered() "answered" "已作答";
    is_typed() "typed, not submitted" "已输入，未提交";
    time_is_up() "Time is up." "时间到。";
    score(score, most) "Score: {score}/{most}." "得分：{score}/{most}。";
    answered(answered, count) "Handed in, with {answered} of {count} answered." "已交卷，共 {count} 题，作答 {answered} 题。";
    rest_for_instructor(count) "Not counted here, and marked by your instructor: {count} more." "另有 {count} 题由教师评分，未计入。";
    time_spent(time) "Time spent answering: {time}." "答题用时 {time}。";

    sheet_exists(file)
        "{file} already exists, and a sheet is never replaced. Move it, or give --out another name."
        "{file} 已存在，答题卡不会覆盖已有的文件。请把它移走，或给 --out 换个名字。";
    use_out() "--out chooses another place for the answer sheet." "可用 --out 另选答题卡的保存位置。";
    sheet_will_be(file) "Your answer sheet will be written to {file}" "答题卡将保存到 {file}";
    earlier_sheet_kept(file)
        "{file} already exists and is kept, so this sheet gets a number after its name."
        "{file} 已存在并将保留，这次的答题卡会在文件名后加上序号。";
    sheet_written(file) "Your answer sheet is {file}" "答题卡已保存到 {file}";
    sheet_unwritten(json)
        "The sheet could not be written anywhere. Free some space and run the same command again, or copy this into a file:\n{json}"
        "答题卡无法写入任何位置。请腾出空间后再次运行同一条命令，或把以下内容复制到文件中：\n{json}";
    writing_sheet() "Writing your answer sheet..." "正在保存答题卡……";
    no_such_sheet(set, student, folder)
        "No sheet of student {student} for the set {set} is stored in {folder}. Check both ids, and use the computer and account on which the quiz was handed in."
        "{folder} 中没有学号 {student} 的 {set} 答题卡。请核对习题集 id 和学号，并在交卷时所用的电脑和账户上运行。";
    no_such_attempt(number)
        "No sheet is stored for attempt {number}. Leave out --attempt to get the latest."
        "没有第 {number} 次作答的答题卡。去掉 --attempt 即可取得最近的一份。";
    latest_of_sheets(count)
        "This is the latest of {count} sheets. --attempt chooses an earlier one."
        "共有 {count} 份答题卡，这是最近的一份。可用 --attempt 选择较早的。";
    sheet_in_the_way(file)
        "{file} already exists, and was left as it is. Give --out another name, or replace it with --force."
        "{file} 已存在，未作改动。请给 --out 换个名字，或用 --force 覆盖。";
    about_sheet() "Write an answer sheet that you handed in again" "重新生成已交的答题卡";
    sheet_set() "The set's id, or its file" "习题集的 id 或文件";
    sheet_student() "The student id on the sheet" "答题卡上的学号";
    sheet_attempt() "Which attempt, counting from 1, if not the latest" "第几次作答（从 1 起），默认为最近一次";
    sheet_file() "The file or folder to write it to" "保存到的文件或文件夹";
    question_number(number, count) "Question {number} of {count}" "第 {number}/{count} 题";
    skipped() "Skipped." "已跳过。";
}
