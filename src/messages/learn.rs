//! What is said around the lessons. Their own text is in their own files.

messages! {
    passed(count, all) "{count} of {all} passed" "已通过 {count}/{all} 课";
    choose_a_lesson()
        "Choose a lesson and press Enter. It opens where you left it. Those marked 408 are the ones that you need for that exam."
        "选一课，按 Enter，从上次停下的地方继续。标有 408 的是考研要用到的课。";
    checks_left() "read; check to do" "已学完，待自测";
    in_this_lesson() "In this lesson" "本课内容";
    how_lessons_work() "How a lesson works" "怎样学习一课";
    about_lessons()
        "A lesson is a run of small steps, and most give you something to do. Wrong answers cost nothing. Enter alone gives a hint, and PgDn skips a step. A few check questions follow the last step. The lesson gets a tick once you have answered them all correctly."
        "每一课由许多小步组成，大多数要你动手做一做，答错不扣分。直接按 Enter 看提示，按 PgDn 跳过这一步。最后一步之后有几道自测题，全部答对，这一课就会打勾。";

    place(lesson, step, count) "lesson {lesson}, step {step} of {count}" "第 {lesson} 课，第 {step}/{count} 步";
    press_for_example(invitation) "Press * to {invitation}" "按 *：{invitation}";
    press_to_use() "A live example. Press * to use it." "动手演示：按 * 开始操作。";
    back_to_lesson() "Esc: back here" "按 Esc 回到这里";
    step_before() "the step before" "上一步";
    then_check() "Enter: the check questions" "按 Enter 做自测题";
    go_to_step() "Go to a step" "跳到某一步";
    not_that_option(number) "✗ Not option {number}." "✗ 第 {number} 项不对。";
    check_on(lesson) "Check: {lesson}" "自测：{lesson}";

    command() "Take a lesson, step by step" "一步一步地学习一课";
    which_lesson() "The lesson's number or id. With none, the lessons are listed" "课的编号或 id；省略则列出所有的课";
    how_to_open(example) "To take one, give its number or id: strtutor learn {example}" "要学习某一课，请给出它的编号或 id：strtutor learn {example}";
    no_such_lesson(name, count, ids)
        "There is no lesson {name}. Give a number from 1 to {count}, or one of these ids: {ids}."
        "没有 {name} 这一课。请给出 1 到 {count} 的编号，或下列 id 之一：{ids}。";
    heading(number, title) "Lesson {number}: {title}" "第 {number} 课：{title}";
    no_arrows()
        "Where a step speaks of the arrow keys, type the number instead. The picture is drawn again for your answer."
        "凡是提到方向键的地方，直接输入数字即可，图会按你的答案重画。";
    go_on_from(step, count)
        "Last time you were at step {step}. Press Enter to go on from there, or give a step's number from 1 to {count}."
        "上次学到第 {step} 步。按 Enter 从那里继续，或输入 1 到 {count} 的步骤编号。";
    rest_with_answers()
        "(The input has ended. The rest is shown with its answers.)"
        "（输入已结束，余下的内容连同答案一起显示。）";
}
