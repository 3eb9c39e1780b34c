//! What the tutor says around any step, after a miss, and about a learner's own problem.

messages! {
    right(answer) "✓ Right: {answer}" "✓ 对了：{answer}";
    it_is(answer) "The answer: {answer}" "答案：{answer}";
    not_that(answer) "✗ Not {answer}." "✗ 不是 {answer}。";
    try_again() "Try again, or ask for a hint." "再试一次，也可以先看提示。";
    hint(number, count, hint) "Hint {number} of {count}: {hint}" "提示 {number}/{count}：{hint}";
    last_hint(hint) "Last hint: {hint}" "最后一条提示：{hint}";
    give_option_number(count) "Give an option's number, from 1 to {count}." "请输入选项的编号（1 到 {count}）。";
    use_arrows() "Use ← → or type a number, then Enter. Enter alone gives a hint." "用 ← → 调整或输入数字，再按 Enter。直接按 Enter 看提示。";
    pick_option() "Use ↑ ↓ or a number, then Enter. Enter alone gives a hint." "用 ↑ ↓ 或数字选择，再按 Enter。直接按 Enter 看提示。";
    enter_for_hint() "Enter alone gives a hint." "直接按 Enter 看提示。";
    the_answer() "Answer" "答案";
    step_of(number, count) "step {number} of {count}" "第 {number}/{count} 步";
    step_number(number) "step {number}" "第 {number} 步";
    solution_line(number, title, value) "{number}. {title}: {value}." "{number}. {title}：{value}。";
    about_steps()
        "The question falls into small steps, and each is marked. Nothing here changes your score. Enter alone gives the next hint, and after the last hint, the step's answer."
        "把题目拆成小步，每一步都当场评判，不影响得分。直接按 Enter 可以看下一条提示，提示用完后再按，就显示这一步的答案。";
    outline() "Steps" "步骤";

    together() "Working it together" "一起做";
    example() "A worked example" "例题";
    whole_solution() "The whole solution" "完整解答";
    rest_of_solution() "Press = for all of it." "按 = 查看全部。";
    example_first()
        "This skill is new to you, so here is a similar problem first. Enter goes on, and Esc skips to your question."
        "这类题你还不熟，先看一道同类例题。按 Enter 继续，按 Esc 直接去做题。";
    finished(unaided, asked)
        "Steps that you got right first time, with no hint: {unaided} of {asked}."
        "{asked} 步中，你不看提示一次做对了 {unaided} 步。";

    first_wrong_entry(j) "The first wrong entry is at j={j}." "第一处错误在 j={j}。";
    first_wrong_item(number) "The first wrong one is number {number}." "从第 {number} 项开始不对。";
    first_wrong_pass(number) "It first goes wrong at pass {number}." "从第 {number} 趟开始不对。";
    first_wrong_character(number) "It first goes wrong at character number {number}." "从第 {number} 个字符开始不对。";
    passes_missing() "These passes are right, but the search has not ended." "这几趟都对，但匹配还没有结束。";
    more_should_follow() "It is right so far, but something is missing at the end." "写出的部分都对，但后面还少了内容。";
    no_occurrence_at(position) "{position} does not belong in the answer." "{position} 不应出现在答案里。";
    occurrences_missing() "These are right, but there are more." "这些位置都对，但还有遗漏。";
    one_pointer_right(right, wrong) "{right} is right, and {wrong} is not." "{right} 是对的，{wrong} 不对。";

    not_right_yet() "✗ Not right." "✗ 不对。";
    partly_right(score, points) "◐ Partly right: {score} of {points}." "◐ 部分正确，得 {score} 分（满分 {points}）。";
    still_not_right(typed) "✗ {typed} is not right either." "✗ {typed} 也不对。";
    second_try_form() "Try again, or press Enter to work it together." "再答一次，或直接按 Enter，一步一步一起做。";
    second_try_choice() "Choose again, or press Enter to see why." "再选一次，或直接按 Enter 看解析。";
    right_this_time(answer) "✓ Right this time: {answer}." "✓ 这次对了：{answer}。";
    first_answer_scores(answer) "The score is still that of your first answer, {answer}." "得分仍按第一次的答案（{answer}）计。";
    no_lesson() "No lesson covers this question." "没有与本题对应的课。";

    plain_step_keys()
        "Type an answer. ? gives a hint (after the last hint, the answer), = shows this step's answer, an empty line skips it, and . stops."
        "请输入答案。? 看提示（提示用完后显示答案），= 看这一步的答案，空行跳过，. 结束。";
    plain_offer() "Type ?? to work that one through, step by step." "输入 ?? 可以一步一步地做刚才这道题。";
    plain_back_to_question() "Back to the question." "回到题目。";
    nothing_to_work() "There is no marked question to work through." "现在没有可以分步讲解的题。";

    my_own_problem() "Check my own problem" "检查我自己的题";
    about_own_problem()
        "Enter a problem from your workbook, and your answer to it. You get the mark, the likely cause of a mistake, and the working."
        "输入习题册上的一道题和你的答案，可以看到对错、可能的错因和解题过程。";
    from_your_workbook() "why is my answer wrong?" "我的答案错在哪里？";
    which_kind() "What does the problem ask for?" "题目问的是什么？";
    your_answer() "Your answer" "你的答案";
    answer_is_optional() "leave empty to see the working" "留空则直接看解题过程";
    may_have_quotes() "You can paste strings with their quotes." "串可以连同引号一起粘贴。";
    solve() "Work any computed question step by step, and diagnose your answer" "分步解答任意一道计算题，并诊断你的答案";
    solve_kind() "The kind of question" "题型";
    solve_field(meaning, kinds) "{meaning}. For: {kinds}" "{meaning}。用于：{kinds}";
    solve_answer() "Your answer, to be marked and diagnosed" "你的答案，用于评判和诊断";
    not_a_field_of(flag, kind, fields)
        "--{flag} does not belong to {kind}. Its flags are: {fields}."
        "--{flag} 不是 {kind} 题型的选项。它的选项有：{fields}。";
    own_is_right(typed) "✓ Your answer, {typed}, is right." "✓ 你的答案 {typed} 是对的。";
    own_is_wrong(typed) "✗ Your answer, {typed}, is not right." "✗ 你的答案 {typed} 不对。";
    own_is_unreadable() "Your answer could not be read." "没能识别你的答案。";
    working_heading() "The working:" "解题过程：";
}
