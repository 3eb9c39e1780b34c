//! The tables: what they mean, and how each entry comes about.

messages! {
    method_next() "Building next" "求 next";
    method_from_next() "nextval from next" "由 next 求 nextval";
    method_one_pass() "nextval in one pass" "一趟求 nextval";
    table_in_base(table, base) "{table}, base {base}" "{table}，{base} 起";

    prefix() "prefix" "前缀";
    suffix() "suffix" "后缀";

    start(table, j, entry)
        "{table}[{j}] = {entry} by definition: when the first character fails, there is nothing to fall back to."
        "按定义 {table}[{j}] = {entry}：第一个字符失配时，已无处可退。";
    start_self_match()
        "The rest comes from matching T against itself."
        "其余各项通过让 T 与自身匹配得到。";
    start_refining()
        "Each other entry keeps next[j], unless that place holds the same character."
        "其余各项保留 next[j]，除非那个位置上是同一个字符。";
    no_border_left(k, prefix, next_j, next_k)
        "k={k}: there is no border left to extend, so {prefix} has none. Both advance: j={next_j}, k={next_k}."
        "k={k}：已没有可延长的前后缀，{prefix} 没有相等的前后缀。同时后移：j={next_j}，k={next_k}。";
    border_grows(j, k, ch, border, next_j, next_k)
        "T[{j}] and T[{k}] are both {ch}, so the border grows to {border}. Both advance: j={next_j}, k={next_k}."
        "T[{j}] 与 T[{k}] 都是 {ch}，相等的前后缀延长为 {border}。同时后移：j={next_j}，k={next_k}。";
    stores(j, k) "So next[{j}] = {k}." "于是 next[{j}] = {k}。";
    border_fails(j, ch, k, other, table, to)
        "T[{j}]={ch} differs from T[{k}]={other}, so this border cannot grow. Try a shorter one: k = {table}[{k}] = {to}."
        "T[{j}]={ch} 与 T[{k}]={other} 不等，这个前后缀无法延长。改试更短的：k = {table}[{k}] = {to}。";
    next_is(j, k) "next[{j}] = {k}." "next[{j}] = {k}。";
    inherits(j, k, ch, entry)
        "T[{j}] and T[{k}] are both {ch}, so that comparison would fail again: nextval[{j}] = nextval[{k}] = {entry}."
        "T[{j}] 与 T[{k}] 都是 {ch}，再比一次必然失配，所以 nextval[{j}] = nextval[{k}] = {entry}。";
    keeps(j, ch, k, other)
        "T[{j}]={ch} differs from T[{k}]={other}, so that comparison is worth making: nextval[{j}] = {k}."
        "T[{j}]={ch} 与 T[{k}]={other} 不同，值得再比一次，所以 nextval[{j}] = {k}。";

    before(j, prefix) "The part before T[{j}] is {prefix}." "T[{j}] 之前是 {prefix}。";
    up_to(j, prefix) "The part up to T[{j}] is {prefix}." "到 T[{j}] 为止是 {prefix}。";
    longest_border(border, length)
        "Its longest border is {border}, of length {length}."
        "它的最长相等前后缀是 {border}，长度为 {length}。";
    no_border()
        "It has no border, which counts as length 0."
        "它没有相等的前后缀，长度记为 0。";
    so_entry(table, j, working) "So {table}[{j}] = {working}." "所以 {table}[{j}] = {working}。";

    meaning_prefix()
        "prefix (partial match value, LPS): the longest border up to T[j]."
        "prefix（部分匹配值）：到 j 为止的最长相等前后缀的长度，与起点无关。";
    meaning_failure()
        "failure: prefix - 1. These two are the same in both bases."
        "failure（失效函数）：prefix 减 1，同样与起点无关。";
    meaning_next()
        "next: prefix moved one place right, after a -1. In base 1, add 1 to all."
        "next：prefix 右移一位。0 起时首项补 -1（特征向量），1 起时再整体加 1。";
    meaning_nextval()
        "nextval: next, skipping a place that holds the same character."
        "nextval：在 next 的基础上，跳过字符相同的位置。";
    which_table()
        "Books give the name next to five of these six tables, and some add an entry m+1. Tell them apart by their first entries."
        "这六种表中，有五种在不同的书里都叫 next，有的书还多写第 m+1 项。做题时先看头两项。";
}
