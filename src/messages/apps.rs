//! The line editor, the keyword index and the longest run.

messages! {
    line() "line" "行号";
    address() "address" "起始地址";
    length() "length" "长度";
    page() "page" "页号";
    first_line() "first line" "起始行号";
    text() "text" "内容";
    keyword() "keyword" "关键词";

    added(number, address, length)
        "Line {number} is written at the end of the buffer: address {address}, length {length}."
        "第 {number} 行写在缓冲区末尾：起始地址 {address}，长度 {length}。";
    renumbered(count)
        "Line numbers in the way go up by one ({count} of them)."
        "其后 {count} 行的行号各加 1。";
    rewritten(number, length, room, address)
        "Line {number} now has length {length}, which fits its space of {room}: it stays at {address}."
        "第 {number} 行的长度变为 {length}，原有的 {room} 个单元放得下，起始地址仍是 {address}。";
    moved(number, length, room, from, to)
        "Line {number} now has length {length} and room for only {room}, so it moves from {from} to {to}."
        "第 {number} 行需要 {length} 个单元，原来只有 {room} 个，所以从 {from} 移到 {to}。";
    removed(numbers)
        "Only the line table loses {numbers}: the characters stay in the buffer."
        "只从行表中删去 {numbers}，字符仍留在缓冲区里。";
    page_moved(page, line) "Page {page} now begins at line {line}." "第 {page} 页改从第 {line} 行开始。";
    page_removed(page) "Page {page} leaves the page table." "第 {page} 页从页表中删去。";
    lines_changed(count, moved)
        "Lines changed: {count}. Of those, moved to the end of the buffer for lack of room: {moved}."
        "修改了 {count} 行，其中 {moved} 行因放不下而移到缓冲区末尾。";
    nothing_replaced() "It does not occur, so nothing changed." "没有找到，文本未改动。";
    no_such_line(number)
        "There is no line {number}. Take a number from the line table."
        "没有第 {number} 行，请使用行表中的行号。";
    no_such_page(page)
        "There is no page {page}. Take a number from the page table."
        "没有第 {page} 页，请使用页表中的页号。";
    unknown_command(verbs) "Start with one of these: {verbs}." "命令应以下列之一开头：{verbs}。";
    usage(form) "Write: {form}" "用法：{form}";
    use_list() "list [LINE]" "列出 [行号]";
    use_insert() "insert LINE TEXT" "插入 行号 内容";
    use_delete() "delete LINE, delete FIRST-LAST, delete page PAGE" "删除 行号、删除 起-止、删除 页 页号";
    use_change() "change LINE TEXT" "修改 行号 内容";
    use_find() "find TEXT" "查找 内容";
    use_replace() "replace OLD NEW (quote one that has blanks)" "替换 旧串 新串（含空格的串加引号）";
    use_undo() "undo" "撤销";
    use_open() "open FILE" "打开 文件";
    use_write() "write [FILE]" "保存 [文件]";
    another_file(file)
        "Press Enter again to replace {file}, which already exists and is not the file that you opened. Esc keeps it."
        "再按一次 Enter 将覆盖 {file}。该文件已存在，且不是当前打开的文件；按 Esc 可保留它。";
    nothing_written() "Nothing was written." "没有写入文件。";

    no_book_number()
        "there is no book number. Write the number and then the title, as in: 005 Data Structures"
        "缺少书号。请先写书号再写书名，如：005 Data Structures";
    no_title()
        "there is no title. Put it after the book number and a blank."
        "缺少书名。请在书号后空一格再写书名。";
    line_too_long() "the line is over the limit of 500,000 bytes." "这一行超过了 500,000 字节的上限。";
    extracts(word, number)
        "Extract: the next word of book {number} is {word}, in lower case."
        "提取：书号 {number} 的下一个单词是 {word}（已转为小写）。";
    drops(word) "Drop: {word} is a common word." "丢弃：{word} 在常用词表中。";
    locates() "Locate:" "查找位置：";
    halves(low, high, middle) "Rows {low} to {high} have the middle {middle}." "第 {low} 到 {high} 行的中间是第 {middle} 行。";
    comes_before(word, other) "{word} comes before {other}, so look above it." "{word} 小于 {other}，到前半段找。";
    comes_after(word, other) "{word} comes after {other}, so look below it." "{word} 大于 {other}，到后半段找。";
    is_here(word) "It holds {word}." "正是 {word}。";
    inserts(word, row)
        "Insert: {word} is new. It takes row {row}, and any later rows move down."
        "插入：{word} 是新的关键词，放在第 {row} 行，其后各行下移。";
    appends(number, word)
        "Append: {number} joins the end of the linked list of {word}."
        "追加：把书号 {number} 链到 {word} 的书号链表末尾。";
    already_listed(number, word)
        "{number} is already in the list of {word}, and a book is listed once."
        "{word} 的链表中已有 {number}，同一书号只记一次。";
    not_in_index(word) "{word} is not in the index." "词索引表中没有 {word}。";

    run_starts(i, ch) "S[{i}]={ch} starts a new run: run = 1." "S[{i}]={ch} 开始新的一段：run = 1。";
    run_grows(i, ch, length)
        "S[{i}]={ch} repeats the character before it: run = {length}."
        "S[{i}]={ch} 与前一个字符相同：run = {length}。";
    new_best(length) "That is the longest so far: best = {length}." "这是目前最长的一段：best = {length}。";
    same_best(length) "best stays at {length}." "best 仍是 {length}。";
}
