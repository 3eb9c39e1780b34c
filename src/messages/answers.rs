//! How to write an answer, what it earned, and the mistake behind it.

use super::Prose;

pub fn integers(count: usize) -> Prose {
    Prose::count(count, ["integer", "integers", "个整数"])
}

messages! {
    form_integer() "Give one whole number." "请输入一个整数。";
    form_position(absent)
        "Give one position, or {absent} for not found."
        "请输入一个位置；找不到则输入 {absent}。";
    form_positions(absent)
        "Give the positions separated by spaces, or {absent} for none."
        "请输入各个位置，用空格隔开；没有则输入 {absent}。";
    form_entries(integers)
        "Give {integers}, separated by spaces."
        "请输入 {integers}，用空格隔开。";
    form_sequence() "Give integers, separated by spaces." "请依次输入各个整数，用空格隔开。";
    form_pointers() "Give i and then j, separated by a space." "请先写 i 再写 j，用空格隔开。";
    form_text()
        "Give the string. Quote it if it is empty or has a blank at either end."
        "请输入这个串。空串或首尾带空格的串要加引号。";
    form_truth() "Give true or false (1 or 0)." "请输入 true 或 false（也可输入 1 或 0）。";
    form_fraction() "Give a fraction, a percentage with %, or a decimal." "请输入分数、带 % 的百分数或小数。";
    form_nodes()
        "Give the nodes, separated by spaces. Write a blank inside a node as _."
        "请依次输入各结点，用空格隔开。结点内的空格写成 _。";
    form_words() "Give them in order, separated by spaces." "请按顺序输入，用空格隔开。";
    form_letters(last) "Give a letter from A to {last}." "请输入 A 到 {last} 中的字母。";
    form_several() "Give every letter that applies." "多选题，请输入所有正确选项的字母。";
    form_pattern(length) "Give a pattern of length {length}." "请输入一个长度为 {length} 的模式串。";
    form_one_input() "Give s in quotes, such as 'xy' or ''." "请输入 s 并加上引号，如 'xy' 或 ''。";
    form_two_inputs()
        "Give s and then t, each in quotes, such as 'xy' 'z'."
        "请先写 s 再写 t，各加引号，如 'xy' 'z'。";
    could_not_read() "That could not be read, and costs nothing." "没能识别这个答案，不扣分。";

    miscounted(given, wanted)
        "This needs {wanted}, and you gave {given}. Trying again costs nothing."
        "你输入了 {given} 个数，本题需要 {wanted}。这次不扣分。";

    correct() "correct" "正确";
    partial() "partly right" "部分正确";
    wrong() "wrong" "错误";
    blank() "not answered" "未作答";
    unreadable() "unreadable" "无法识别";
    for_instructor() "marked by your instructor" "由教师评分";
    answer_is(expected) "The answer is {expected}." "正确答案是 {expected}。";

    other_base_name() "working in the other base" "混淆了下标从 0 开始和从 1 开始";
    other_table_name()
        "computing another table"
        "求成了另一种数组";
    extra_entry_name() "giving m+1 entries" "多写了第 m+1 项";
    reset_to_start_name() "dropping the whole border" "失配后丢掉整个前后缀";
    step_back_one_name() "shortening the border by one" "失配后只把前后缀减 1";
    no_overlap_name() "not letting borders overlap" "不允许前后缀重叠";
    one_hop_name()
        "copying next, not nextval"
        "该抄 nextval 却抄了 next";
    other_algorithm_name() "running another matcher" "用了另一种匹配算法";
    counted_loops_name() "counting steps that compare nothing" "把没有比较的步骤也计入";
    counted_passes_name() "counting passes as comparisons" "把趟数当成比较次数";
    stopped_at_sentinel_name() "stopping before a real comparison" "没走到真正的比较就停下";
    empty_substring_name() "miscounting the empty string" "多算或漏算了空串";
    distinct_substrings_name() "miscounting equal substrings" "多算或漏算了相同的子串";
    length_as_end_name() "reading a length as an end" "把长度当成终点";
    missing_padding_name() "leaving out the padding" "漏写填充符 #";
    missing_plus_one_name() "forgetting to add 1" "忘了加 1";
    recounted_border_name() "counting the border again" "重复计算了不必再比的前缀";
    advanced_i_name() "moving i on after a mismatch" "失配后把 i 也后移了";
    missed_overlap_name() "missing overlapping occurrences" "漏掉了相互重叠的出现位置";
    ignored_blanks_name() "not counting blanks" "没把空格算作字符";
    compared_lengths_name() "comparing by length" "按长度比较串的大小";
    replaced_once_name() "replacing only the first" "只替换了第一处";
    subsequences_name() "counting subsequences" "把子序列当成子串";

    several_causes()
        "More than one mistake gives this answer, so it could be any of these:"
        "不止一种错误会得出这个答案，可能是下面任何一种：";
    other_base(given, other, base)
        "{given} is what counting from {other} gives, but here positions count from {base}."
        "{given} 是位置从 {other} 开始时的结果，而本题的位置从 {base} 开始。";
    table_in_base(table, base)
        "{table} in base {base}"
        "下标从 {base} 开始的 {table} 数组";
    other_table(given, other, table)
        "{given} is {other}, not {table}."
        "{given} 是{other}，而本题要的是{table}。";
    extra_entry(given, wanted)
        "You gave {given} entries. Some books add an entry m+1, but this table has one for each character: {wanted}."
        "你写了 {given} 项。有的书会多写第 m+1 项，但本题每个字符对应一项，共 {wanted} 项。";
    reset_to_start(given)
        "You get {given} by dropping the whole border when it cannot grow. A shorter border may still grow: try the longest border of that border."
        "相等前后缀接不上时直接从头再来，就会得到 {given}。较短的也许还能接上，应该再试它自己的最长相等前后缀。";
    step_back_one(given)
        "You get {given} by shortening the border by one when it cannot grow. What is left need not be a border: try the longest border of that border instead."
        "相等前后缀接不上时只把长度减 1，就会得到 {given}。减 1 之后前缀和后缀未必还相等，应该改试它自己的最长相等前后缀。";
    no_overlap(given)
        "You get {given} by keeping prefix and suffix apart, but they may overlap."
        "不让前缀和后缀重叠，就会得到 {given}。其实它们可以重叠。";
    one_hop(given)
        "You get {given} by copying next[next[j]]. Copy nextval[next[j]], which has already skipped every equal character."
        "抄 next[next[j]] 就会得到 {given}。应该抄 nextval[next[j]]，它已经跳过了所有相同的字符。";
    other_algorithm(given, other)
        "{given} is what {other} gives, and the question asks about another matcher."
        "{given} 是另一种算法的结果：{other}。";
    counted_loops(given, none)
        "{given} includes the steps with j={none}. They only move the pointers, and compare nothing."
        "{given} 把 j={none} 的步骤也算进去了。这些步骤只移动指针，并不比较字符。";
    counted_passes(given)
        "{given} is the number of passes. A pass can hold many comparisons."
        "{given} 是趟数。一趟里可以有多次比较。";
    stopped_at_sentinel(given, none)
        "At {given} nothing is compared, since j is {none}. Both pointers advance once more first."
        "{given} 时 j 是 {none}，并不比较字符，两个指针还要再同时前进一次。";
    counted_empty(given)
        "{given} counts the empty string, which this question leaves out."
        "{given} 多算了空串，而本题不算空串。";
    left_out_empty(given)
        "{given} leaves out the empty string, which this question counts."
        "{given} 漏算了空串，而本题要算空串。";
    counted_repeats(given)
        "{given} counts equal substrings again and again. This question counts them once."
        "{given} 把相同的子串重复计数了，而本题中相同的子串只算一次。";
    left_out_repeats(given)
        "{given} counts equal substrings once. In this question each position counts separately."
        "{given} 把相同的子串只算了一次，而本题中位置不同就要分别计数。";
    length_as_end(given)
        "You get {given} by reading len as an end position. It is a number of characters."
        "把 len 当成终点位置就会得到 {given}。len 是字符的个数。";
    missing_padding(given)
        "{given} leaves out the padding. Every node is full size, and its unused cells hold #."
        "{given} 漏了填充符。每个结点大小相同，未用的单元要填 #。";
    one_answer_is(expected) "One right answer is {expected}." "一个正确答案是 {expected}。";
    missing_plus_one(given)
        "{given} has the lengths of the borders. In base 1, j goes to the character after the border, so add 1 to each but the first."
        "{given} 写的是最长相等前后缀的长度。下标从 1 开始时，j 要指向前缀后面的那个字符，所以除首项外都要加 1。";
    recounted_border(given)
        "You get {given} by counting each pass from T's first character. After a slide the border is known to match, and is not compared again."
        "每趟都从 T 的第一个字符数起，就会得到 {given}。滑动之后，前缀部分已知相等，不再比较。";
    advanced_i(given)
        "You get {given} by moving i on as well. The character of S that failed has not been matched yet, so i stays on it."
        "失配后把 i 也后移，就会得到 {given}。S 中失配的那个字符还没有匹配上，i 应该留在原处。";
    missed_overlap(given)
        "You get {given} by going on from the end of each match. The next occurrence may begin inside it."
        "每次从上一处匹配的末尾接着找，就会得到 {given}。下一处可能从上一处的内部开始。";
    ignored_blanks(given)
        "You get {given} by leaving out the blanks. A blank is a character: it takes a position, and counts towards the length."
        "不算空格就会得到 {given}。空格也是字符：它占一个位置，也计入长度。";
    compared_lengths(given)
        "You get {given} by letting the longer string be the greater. The first characters that differ decide; length matters only if there are none."
        "认为长的串就大，就会得到 {given}。大小由第一对不同的字符决定，没有不同的字符时才看长度。";
    replaced_once(given)
        "You get {given} by replacing only the first occurrence. Replace changes every one."
        "只替换第一处就会得到 {given}。Replace 要替换所有出现的地方。";
    subsequences(given)
        "{given} counts every choice of characters, as a power of 2. The characters of a substring have to be next to each other."
        "{given} 是按 2 的幂算出的任选字符的取法数。子串中的字符必须是连续的。";
}
