//! The three matchers, step by step.

use super::Prose;

pub fn comparisons(count: impl ToString) -> Prose {
    Prose::count(count, ["comparison", "comparisons", "次比较"])
}

pub fn passes(count: impl ToString) -> Prose {
    Prose::count(count, ["pass", "passes", "趟"])
}

messages! {
    brute() "brute force" "朴素匹配";
    kmp() "KMP with next" "KMP 算法（next）";
    nextval() "KMP with nextval" "KMP 算法（nextval）";
    pass(number) "pass {number}" "第{number}趟";
    then() "then" "随后";

    empty_pattern()
        "The pattern is empty. Give at least one character."
        "模式串是空的，请至少输入一个字符。";
    pattern_too_long(length, most)
        "The pattern has {length} characters, over the limit of {most}."
        "模式串有 {length} 个字符，超过了 {most} 的上限。";
    text_too_long(most)
        "The text is over the stepper's limit of {most} characters. The command match --file takes any size."
        "主串超过了单步演示 {most} 个字符的上限。match --file 命令不限长度。";
    start_outside(first, last, given)
        "The start must be inside the text: {first} ≤ pos ≤ {last}, but pos is {given}."
        "起始位置必须在主串内：{first} ≤ pos ≤ {last}，而 pos = {given}。";
    start_before(first, given)
        "The start must be inside the text: {first} ≤ pos, but pos is {given}."
        "起始位置必须在主串内：{first} ≤ pos，而 pos = {given}。";

    opening(pattern, i, j)
        "Looking for the pattern T = {pattern} in the text S. The pointers start at i={i} and j={j}."
        "在主串 S 中查找模式串 T = {pattern}。指针从 i={i}、j={j} 开始。";
    equal(i, j, ch, next_i, next_j)
        "S[{i}] and T[{j}] are both {ch}, so both pointers advance: i={next_i}, j={next_j}."
        "S[{i}] 与 T[{j}] 都是 {ch}，两个指针同时前进：i={next_i}，j={next_j}。";
    differ(i, s, j, t) "S[{i}]={s} differs from T[{j}]={t}." "S[{i}]={s} 与 T[{j}]={t} 失配。";
    brute_moves_on(i, j)
        "T slides 1 and starts again: i={i}, j={j}."
        "T 右滑 1 位，从头再比：i={i}，j={j}。";
    brute_backs_up(matched, i, j)
        "Brute force forgets the matched part {matched}: T slides 1, i restarts at {i} and j at {j}."
        "朴素匹配不利用已经匹配的 {matched}：T 右滑 1 位，i 回溯到 {i}，j 回到 {j}。";
    nothing_matched() "Nothing has matched yet." "此前没有已匹配的字符。";
    has_border(matched, border)
        "The matched part {matched} begins and ends with {border}."
        "已匹配的 {matched} 的最长相等前后缀是 {border}。";
    has_no_border(matched)
        "The matched part {matched} has no border to reuse."
        "已匹配的 {matched} 没有相等的前后缀。";
    nextval_skips(k, ch)
        "next would try T[{k}], but that is {ch} again and must fail."
        "按 next 该比 T[{k}]，但它还是 {ch}，必然再次失配。";
    falls_back(table, j, to, slide, i)
        "So j becomes {table}[{j}]={to} and T slides {slide}. i stays at {i}."
        "所以 j 变为 {table}[{j}]={to}，T 右滑 {slide} 位，i 仍是 {i}。";
    sentinel(j, i, next_i, next_j)
        "j={j} means that no match can include S[{i}]. Both pointers advance, to i={next_i} and j={next_j}. Nothing is compared, so this step is not counted."
        "j={j} 表示 T 中没有字符需要再与 S[{i}] 比较。两个指针同时前进：i={next_i}，j={next_j}。这一步没有比较字符，不计入比较次数。";
    found(i, m, position)
        "j has passed the end of T: found at i-m = {i}-{m} = {position}."
        "j 已越过 T 的末尾，匹配成功，位置是 i-m = {i}-{m} = {position}。";
    goes_on(i, j) "The search goes on from i={i}, j={j}." "从 i={i}、j={j} 继续查找。";
    end_of_text() "i has passed the end of S." "i 已越过 S 的末尾。";
    no_room() "T no longer fits into the rest of S." "S 的剩余部分已放不下 T。";
    not_found(result) "T is not found, so the result is {result}." "匹配失败，返回 {result}。";
    occurrences(count) "Occurrences found: {count}." "共找到 {count} 处。";
    total(comparisons, passes) "That took {comparisons} in {passes}." "共 {passes}，{comparisons}。";
    both_advance(i, j) "Then both advance: i={i}, j={j}." "随后两个指针同时前进：i={i}，j={j}。";
}
