//! The tables: what they mean, and how each entry comes about.

messages! {
    method_next() "Building next" "求 next";
    method_from_next() "nextval from next" "由 next 求 nextval";
    method_one_pass() "nextval directly" "直接求 nextval";
    table_in_base(table, base) "{table}, base {base}" "{table}（下标从 {base} 开始）";
    partial_match() "prefix (PM)" "部分匹配值（PM）";
    failure_function() "failure" "失效函数";

    prefix() "prefix" "前缀";
    suffix() "suffix" "后缀";

    start(table, j, entry)
        "{table}[{j}] = {entry} by definition: when the first character fails, there is nothing to fall back to."
        "按定义 {table}[{j}] = {entry}：第一个字符失配时，已无处可退。";
    start_self_match()
        "The rest comes from matching T against itself."
        "其余各项通过让 T 与自身匹配得到。";
    start_refining()
        "Each other entry keeps next[j], unless T[next[j]] is the same character as T[j]."
        "其余各项要比较 T[j] 和 T[next[j]]：不同就照抄 next[j]，相同就取 nextval[next[j]]。";
    no_border_left(k, prefix, next_j, next_k)
        "k={k}: there is no border left to extend, so {prefix} has none. Both advance: j={next_j}, k={next_k}."
        "k={k}，说明所有的前后缀都试过了，{prefix} 没有相等的前后缀。两个指针同时前进：j={next_j}，k={next_k}。";
    border_grows(j, k, ch, border, next_j, next_k)
        "T[{j}] and T[{k}] are both {ch}, so the border grows to {border}. Both advance: j={next_j}, k={next_k}."
        "T[{j}] 与 T[{k}] 都是 {ch}，相等的前后缀延长为 {border}。两个指针同时前进：j={next_j}，k={next_k}。";
    stores(j, k) "So next[{j}] = {k}." "于是 next[{j}] = {k}。";
    border_fails(j, ch, k, other, table, to)
        "T[{j}]={ch} differs from T[{k}]={other}, so this border cannot grow. Try a shorter one: k = {table}[{k}] = {to}."
        "T[{j}]={ch} 与 T[{k}]={other} 不等，当前的相等前后缀接不上。改试更短的一个：k = {table}[{k}] = {to}。";
    next_is(j, k) "next[{j}] = {k}." "next[{j}] = {k}。";
    inherits(j, k, ch, entry)
        "T[{j}] and T[{k}] are both {ch}, so that comparison would fail again: nextval[{j}] = nextval[{k}] = {entry}."
        "T[{j}] 与 T[{k}] 都是 {ch}，再比一次必然失配，所以 nextval[{j}] = nextval[{k}] = {entry}。";
    keeps(j, ch, k, other)
        "T[{j}]={ch} differs from T[{k}]={other}, so that comparison is worth making: nextval[{j}] = {k}."
        "T[{j}]={ch} 与 T[{k}]={other} 不同，值得再比一次，所以 nextval[{j}] = {k}。";

    before(j, prefix) "The part before T[{j}] is {prefix}." "T[{j}] 之前是 {prefix}。";
    up_to(j, prefix) "The part up to T[{j}] is {prefix}." "到 T[{j}] 为止是 {prefix}。";
    up_to_from_zero(j, prefix) "Counting from 0, the part up to T[{j}] is {prefix}." "下标从 0 数起，到 T[{j}] 为止是 {prefix}。";
    longest_border(border, length)
        "Its longest border is {border}, of length {length}."
        "它的最长相等前后缀是 {border}，长度为 {length}。";
    no_border()
        "It has no border, which counts as length 0."
        "它没有相等的前后缀，长度记为 0。";
    so_partial_match(j, value)
        "So the partial match value, PM[{j}], is {value}."
        "所以部分匹配值 PM[{j}] = {value}。";
    so_entry(table, j, working) "So {table}[{j}] = {working}." "所以 {table}[{j}] = {working}。";

    meaning_prefix()
        "prefix (partial match value): the length of the longest border up to T[j]."
        "部分匹配值（PM）：到 T[j] 为止的子串，其最长相等前后缀的长度。";
    meaning_failure()
        "failure: prefix - 1. These two are the same in both bases."
        "失效函数：部分匹配值减 1。这两种表与下标从几开始无关。";
    meaning_next()
        "next: prefix moved one place right, after a -1. In base 1, add 1 to all."
        "next：把部分匹配值右移一位，第一项补 -1。下标从 1 开始时，每项再加 1。";
    meaning_nextval()
        "nextval: as next, but if T[j] = T[next[j]] it is nextval[next[j]]."
        "nextval：若 T[j] 与 T[next[j]] 相同，取 nextval[next[j]]，否则取 next[j]。";
    which_table()
        "Books give the name next to several of these tables, and two of them can begin alike. Go by your book's definition, and check it on one of the book's examples."
        "不同的书把其中好几种表都叫作 next，而且不同的表开头几项可能一样。请以书上的定义为准，再用书上的一道例题核对。";
}
