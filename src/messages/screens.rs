//! What the panes add when the window has room for it.

messages! {
    race_note(comparisons)
        "The race: where each matcher is after {comparisons}"
        "三种算法赛跑：同样做了 {comparisons}之后，各自走到了哪里";
    race_place(pass, i) "pass {pass}, i={i}" "第 {pass} 趟，i={i}";
    race_over(comparisons) "✓ finished in {comparisons}" "✓ 已结束，共 {comparisons}";
    race_running(comparisons) "needs {comparisons} in all" "全程需要 {comparisons}";

    by_definition() "The same entries on paper" "在纸上按定义求";
    part_before() "part before T[j]" "T[j] 前面的子串";
    longest_border() "longest border" "最长相等前后缀";
    border_length() "its length" "长度";
    no_border() "none" "无";
    are_equal() "equal?" "是否相同";
    first_entry() "by definition" "规定值";

    work_so_far() "Work done by this statement" "这条语句的代价";
    writes() "writes" "写入字符";
    comparisons() "comparisons" "比较字符";
    pointer_steps() "pointer steps" "指针操作";
    allocations() "allocations" "分配空间";
    chain() "Chain" "块链";
    type_a_statement() "type a statement, or : for a list" "输入语句，或按 : 列出全部操作";
    how_to_use() "How to use this" "使用方法";

    for_each_word() "For each word of each title" "对每个书名中的每个单词";
    extract() "1. Extract the word, in lower case." "1. 提取单词，转为小写。";
    drop_common() "2. If it is a common word, drop it." "2. 如果是常用词，就丢弃。";
    locate() "3. Locate it in the index by binary search." "3. 在词索引表中折半查找。";
    insert() "4. If it is new, insert it there." "4. 如果是新词，就插入到该位置。";
    append() "5. Append the book number to its list." "5. 把书号追加到它的链表末尾。";
}
