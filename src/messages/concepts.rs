//! Concept questions: the names of their topics, and the lines on their wrong options.

messages! {
    strings() "about strings" "概念：串";
    operations() "about operations" "概念：串的操作";
    fixed() "about fixed arrays" "概念：定长顺序存储";
    heap() "about the heap" "概念：堆分配存储";
    chain() "about chunk chains" "概念：块链存储";
    brute_force() "about brute force" "概念：朴素匹配";
    borders() "about borders" "概念：前缀与后缀";
    kmp() "about KMP" "概念：KMP 算法";
    next() "about next" "概念：next";
    nextval() "about nextval" "概念：nextval";
    conventions() "about conventions" "概念：各书的约定";
    editing() "about text editing" "概念：文本编辑";
    indexing() "about the index" "概念：词索引表";

    on_option(letter, line) "Option {letter}: {line}" "选项 {letter}：{line}";

    lines_by_letter()
        "an object that gives prose for capital letters, such as {{\"A\": \"This counts the quotes.\"}}"
        "以大写的选项字母为键、说明文字为值的对象，如 {{\"A\": \"这样就把引号也算上了。\"}}";
    line_for_no_option(letter, last)
        "\"why_not\" has a line for {letter}, but the options go from A to {last}. Correct the letter, or remove the line."
        "\"why_not\" 中有 {letter} 的说明，但选项只有 A 到 {last}。请改正字母，或删去这条说明。";
    line_for_right_option(letter)
        "\"why_not\" has a line for {letter}, but \"answer\" says that {letter} is right. Correct one of the two."
        "\"why_not\" 中有 {letter} 的说明，但按 \"answer\"，{letter} 是正确选项。请改正其中一处。";
    empty_line(letter)
        "the line for {letter} in \"why_not\" is empty. Write it, or remove it."
        "\"why_not\" 中 {letter} 的说明是空的。请写上或删去。";
}
