//! The wording of each kind of question: its prompt, its hint and its derivation.

messages! {
    yours() "yours" "你的答案";
    counts_from(base) "Positions count from {base}." "位置从 {base} 开始。";
    first_wrong(place) "The first wrong entry is at j={place}." "第一处错误在 j={place}。";

    give_table(table, pattern) "Give {table} for {pattern}." "求模式串 {pattern} 的 {table} 数组。";
    pointer_table(base, table, entry)
        "Positions count from {base}, so {table}[{base}] = {entry}."
        "位置从 {base} 开始，{table}[{base}] = {entry}。";
    prefix_table()
        "Each entry is the length of the longest border of the characters up to that place, so the first is 0."
        "即部分匹配值：每项是到该位置为止的最长相等前后缀的长度，首项为 0。";
    failure_table()
        "Each entry is the length of the longest border of the characters up to that place, less 1, so the first is -1."
        "即失效函数：每项是到该位置为止的最长相等前后缀的长度减 1，首项为 -1。";
    hint_next(base)
        "Look only at the characters before T[j]. Find their longest proper prefix that is also a suffix, and add {base} to its length."
        "只看 T[j] 之前的字符，找出最长的相等前后缀，再把长度加 {base}。";
    hint_nextval()
        "Work out next first. Then go from left to right: where T[j] equals T[next[j]], copy nextval[next[j]]; elsewhere keep next[j]."
        "先求 next，再从左到右处理：若 T[j] 等于 T[next[j]]，就抄 nextval[next[j]]；否则保留 next[j]。";
    hint_prefix()
        "Include T[j] itself. Find the longest proper prefix that is also a suffix; the two may overlap."
        "把 T[j] 本身也算上，找最长的相等前后缀；前缀和后缀可以重叠。";

    construct(table, values)
        "Give any pattern whose {table} is {values}."
        "写出任意一个 {table} 数组为 {values} 的模式串。";
    hint_construct()
        "Go from left to right. Each entry tells you that a character repeats an earlier one, or that it must not."
        "从左到右逐个确定字符：每一项都说明某个字符必须与前面的某个字符相同，或必须不同。";
    its_table() "its table" "它的表";
    constructed(pattern, table) "{pattern} has this {table}." "{pattern} 的 {table} 数组正是如此。";
    misconstructed(pattern, table, j, got, wanted)
        "{pattern} has {table}[{j}] = {got}, not {wanted}."
        "{pattern} 的 {table}[{j}] = {got}，不是 {wanted}。";

    first_index(pattern, text)
        "Where does T = {pattern} first occur in S = {text}?"
        "模式串 T = {pattern} 在主串 S = {text} 中第一次出现在什么位置？";
    every_index(pattern, text)
        "Give every position at which T = {pattern} occurs in S = {text}, overlapping occurrences included."
        "写出模式串 T = {pattern} 在主串 S = {text} 中出现的所有位置（包括相互重叠的）。";
    from_position(position) "Look at or after position {position}." "从位置 {position}（含）起查找。";
    not_found_is(base, absent)
        "Positions count from {base}, and not found is {absent}."
        "位置从 {base} 开始，找不到记为 {absent}。";
    hint_index()
        "The position of a substring is that of its first character. A blank is a character too."
        "子串的位置就是它第一个字符的位置。空格也是字符。";
    occurs_at(first, last, pattern)
        "S[{first}..{last}] is {pattern}, so T occurs at {first}."
        "S[{first}..{last}] 正是 {pattern}，所以 T 出现在位置 {first}。";
    stands_at(position, found) "From position {position}, S reads {found}, which is not T." "从位置 {position} 起是 {found}，不是 T。";
    never_occurs(absent) "T does not occur there, so the answer is {absent}." "T 没有出现，答案是 {absent}。";

    search(algorithm, pattern, text)
        "Search for T = {pattern} in S = {text} by {algorithm}."
        "{algorithm}：在主串 S = {text} 中查找模式串 T = {pattern}。";
    until_end()
        "Stop at the first match, or when i passes the end of S."
        "第一次匹配成功或 i 越过 S 的末尾时停止。";
    until_no_room()
        "Stop at the first match, or as soon as T no longer fits into the rest of S."
        "第一次匹配成功，或 S 的剩余部分放不下 T 时停止。";
    how_many_comparisons() "How many character comparisons are made?" "共进行多少次字符比较？";
    how_many_loops() "How many times does the loop run?" "循环共执行多少次？";
    loops_excluded(none)
        "Building the table, and the steps with j={none}, do not count."
        "求表的过程和 j={none} 的步骤不计。";
    loops_included(none)
        "Count each comparison and each step with j={none}, but not building the table."
        "每次比较和每个 j={none} 的步骤都计入，求表的过程不计。";
    hint_comparisons()
        "Draw one row for each pass. Count the failed comparison too, but not the characters that a border lets you skip."
        "每趟画一行。失配的那次比较也要算，而借前后缀跳过的字符不算。";
    comparisons_by_pass(sum) "Comparisons, pass by pass: {sum}." "各趟的比较次数：{sum}。";
    plus_sentinels(steps, none, total)
        "Adding the steps with j={none} ({steps} of them) gives {total}."
        "再加上 {steps} 个 j={none} 的步骤，共 {total} 次。";
    how_many_passes() "How many passes are there?" "共匹配多少趟？";
    pass_rule()
        "A pass is an alignment of T at which at least one comparison is made."
        "T 的一个对齐位置上只要做过比较，就算一趟。";
    hint_passes()
        "After each mismatch, work out where T starts next: at i-j+1 in base 1, at i-j in base 0."
        "每次失配后算出 T 新的起点：1 起时是 i-j+1，0 起时是 i-j。";
    passes_start(starts) "The passes start at {starts}." "各趟的起点依次是 {starts}。";
    no_passes() "The search stops before any comparison." "还没有比较，匹配就停止了。";
    give_trace() "At which position of S does each pass start?" "写出每一趟开始时 T 的首字符对准 S 的位置。";
    in_pass(number) "In pass {number}:" "第 {number} 趟中，";
    pass_starts(number, start) "Pass {number} starts at {start}." "第 {number} 趟从位置 {start} 开始。";
    last_pass(number) "The search ends with pass {number}." "匹配在第 {number} 趟结束。";

    give_resume(number)
        "After mismatch number {number}, what are i and j at the next comparison of two characters?"
        "第 {number} 次失配之后，下一次真正比较字符时 i 和 j 各是多少？";
    pointers_rule(base) "i points into S and j into T, both from {base}." "i 是 S 的指针，j 是 T 的指针，都从 {base} 开始。";
    hint_resume(none)
        "Find that mismatch first, then apply the matcher's rule. If j becomes {none}, both pointers advance before anything is compared."
        "先找到这次失配，再按算法的规则移动指针。若 j 变为 {none}，两个指针还要同时后移，之后才比较。";
    resumes(i, j) "The next comparison is at i={i}, j={j}." "下一次比较时 i={i}，j={j}。";

    give_slide(algorithm, pattern, j)
        "Using {algorithm}, how many places does T = {pattern} slide after a mismatch at j={j}?"
        "{algorithm}：模式串 T = {pattern}，在 j={j} 处失配时 T 右滑多少位？";
    give_longest_slide(algorithm, pattern)
        "Using {algorithm}, what is the furthest that T = {pattern} can slide after one mismatch?"
        "{algorithm}：模式串 T = {pattern}，一次失配后 T 最多右滑多少位？";
    slide_rule(table, none)
        "A slide is j - {table}[j], also where the entry is {none}."
        "滑动距离是 j - {table}[j]，表项为 {none} 时也照此计算。";
    hint_slide()
        "The character at the table's entry takes the place of T[j] under S[i]."
        "滑动之后，表项所指的字符顶替 T[j]，对准 S[i]。";
    slide() "slide" "滑动";
    slides(j, table, entry, slide)
        "At j={j}, {table}[j] is {entry}, and j - {table}[j] = {slide}."
        "j={j} 时 {table}[j] 是 {entry}，j - {table}[j] = {slide}。";
    brute_slides() "Brute force always slides 1." "朴素匹配每次都只右滑 1 位。";

    give_value() "What is the value of the last statement?" "下面最后一条语句的值是什么？";
    index_rule(absent) "Index gives {absent} for not found." "Index 找不到时返回 {absent}。";
    compare_rule() "StrCompare gives -1, 0 or 1." "StrCompare 返回 -1、0 或 1。";
    change_rule()
        "An operation changes a variable only when it is a whole statement."
        "操作只有单独成为一条语句时才改变变量。";
    capacity_rule(capacity)
        "A string holds at most {capacity} characters, and the rest is cut off."
        "每个串最多存 {capacity} 个字符，超出部分被截断。";
    hint_eval()
        "Work from the innermost call outwards. len is a count, not an end, and a blank is a character."
        "从最内层的调用算起。len 是字符个数而不是终点，空格也是字符。";

    count_substrings(text) "How many substrings does {text} have?" "串 {text} 有多少个子串？";
    with_empty() "Count the empty string once." "空串算一个。";
    without_empty() "Do not count the empty string." "空串不算。";
    distinct() "Equal substrings count once, and the whole string counts." "相同的子串只算一次，串本身也算。";
    by_place()
        "Equal substrings at different positions count separately, and the whole string counts."
        "位置不同就算不同的子串，串本身也算。";
    hint_substrings() "Count those of length 1, then those of length 2, and so on." "按长度分类：先数长度为 1 的，再数长度为 2 的，依此类推。";
    by_length(sum) "By length, from 1 up: {sum}." "按长度从 1 起依次是：{sum}。";
    plus_empty(total) "The empty string makes it {total}." "加上空串，共 {total} 个。";

    give_nodes(text, chunk)
        "Store {text} in a chunk chain with node size {chunk}, and give its nodes in order. Unused cells hold #."
        "用结点大小为 {chunk} 的块链存储 {text}，按顺序写出各结点。未用的单元填 #。";
    hint_nodes() "Fill each node before starting the next. Only the last can have unused cells." "填满一个结点再用下一个，只有最后一个结点可能不满。";
    nodes_needed(length, chunk, nodes, padding)
        "Length {length} at {chunk} to a node: the node count is {nodes}, and the count of # cells is {padding}."
        "串长 {length}，每个结点存 {chunk} 个字符，需要 {nodes} 个结点，其中 {padding} 个单元填 #。";
    node_is(number, node) "Node {number} is {node}." "第 {number} 个结点是 {node}。";
    chain_sizes(chunk, char_bytes, pointer_bytes)
        "A chunk chain has node size {chunk}. In bytes, a character takes {char_bytes} and a pointer {pointer_bytes}."
        "某块链的结点大小为 {chunk}，每个字符占 {char_bytes} 字节，指针占 {pointer_bytes} 字节。";
    density_of_node() "What is the storage density of one full node?" "一个装满的结点的存储密度是多少？";
    density_of_string(length)
        "What is the storage density of a string of length {length}?"
        "存放长度为 {length} 的串时，存储密度是多少？";
    density_rule()
        "Density is the bytes of the string's characters over the bytes of its nodes."
        "存储密度 = 串值所占字节数 / 各结点所占字节数。";
    hint_density() "Padding and pointers take room, but are not characters." "填充单元和指针都占空间，但不算串值。";
    density_working(length, char_bytes, nodes, chunk, pointer_bytes, used, allocated, percent)
        "Bytes of characters over bytes of nodes: {length}×{char_bytes} / ({nodes} × ({chunk}×{char_bytes} + {pointer_bytes})) = {used}/{allocated}, or {percent}%."
        "串值字节数 / 结点总字节数 = {length}×{char_bytes} / ({nodes} × ({chunk}×{char_bytes} + {pointer_bytes})) = {used}/{allocated}，即 {percent}%。";

    give_run(text)
        "How long is the longest run of one repeated character in {text}? The empty string gives 0."
        "串 {text} 的最长重复子串（由同一个字符连续重复而成）有多长？空串记为 0。";
    hint_run() "Only neighbours make a run. Start counting again whenever the character changes." "只有相邻的相同字符才算一段，字符一变就重新计数。";
    run_is(run, position, length)
        "The longest run is {run}, at position {position}: its length is {length}."
        "最长的一段是从位置 {position} 起的 {run}，长度为 {length}。";
    no_run() "The string is empty, so the length is 0." "这是空串，长度为 0。";

    hint_choice() "Try each option on a tiny example, such as 'ab' or the empty string." "用很小的例子（如 'ab' 或空串）逐个检验选项。";

    find_fault(task)
        "This C code should {task}. Give an input on which it goes wrong. Subscripts count from 0."
        "下面的 C 代码本应{task}。请给出一个让它出错的输入。下标从 0 开始。";
    input_length(length) "The length of s must be {length}." "要求 s 的长度为 {length}。";
    one_length() "n is the length of s." "n 是 s 的长度。";
    two_lengths() "n and m are the lengths of s and t, and t is not empty." "n、m 是 s、t 的长度，t 不是空串。";
    task_compare() "compare s with t, and return -1, 0 or 1" "比较 s 和 t，返回 -1、0 或 1";
    task_index() "return the first position of t in s, or -1" "返回 t 在 s 中首次出现的位置（找不到返回 -1）";
    task_copy() "copy s into d" "把 s 复制到 d";
    task_reverse() "reverse s" "把 s 逆置";
    task_next() "build next for the pattern s" "求模式串 s 的 next 数组";
    task_run() "return the length of the longest run of one repeated character in s" "返回 s 中由同一字符连续重复而成的最长子串的长度";
    task_keywords() "add every keyword of the title s" "把书名 s 中的每个关键词加入索引";
    hint_bug(line) "Look closely at line {line}, and try the shortest inputs first." "仔细看第 {line} 行，先试最短的输入。";
    trial(input, got, right)
        "On {input} this code {got}. The right result is {right}."
        "输入 {input} 时，这段代码{got}；正确结果是 {right}。";
    gives(output) "gives {output}" "得到 {output}";
    out_of_bounds(array, subscript) "reaches {array}[{subscript}], outside the array" "越界访问 {array}[{subscript}]";
    endless() "does not stop within the step limit" "在步数上限内没有停止";
    fault_at(line, fault) "Line {line} is at fault: {fault}" "错在第 {line} 行：{fault}";
    fault_compare() "it returns after comparing only the first characters." "只比较了第一个字符就返回了。";
    fault_brute() "j is bounded by the text's length n, not by m, so the loop runs on past a match." "j 的上界误用了主串长度 n 而不是 m，匹配成功后循环还在继续。";
    fault_copy() "++i advances before the copy, so the first character is lost." "++i 先后移再复制，丢了第一个字符。";
    fault_reverse() "with an even length, i and j cross without ever being equal. Test i < j." "长度为偶数时 i 和 j 擦肩而过，永不相等。应判断 i < j。";
    fault_next() "the loop stops at k = 0 without testing s[0], so k grows even on a mismatch. Test k >= 0." "回退到 k = 0 就停下，没有再比较 s[0]，失配时 k 也会加 1。应判断 k >= 0。";
    fault_kmp() "starting with j = -1 skips s[0]. Start with j = 0." "j 从 -1 开始会跳过 s[0]，应从 0 开始。";
    fault_run() "= assigns, and is true for any character. == compares." "= 是赋值，对任何字符都为真；比较要用 ==。";
    fault_find() "n - m is unsigned, and wraps to a huge number when t is the longer." "n - m 是无符号数，t 比 s 长时会回绕成极大的数。";
    fault_keywords() "it returns after the title's first keyword." "处理完书名的第一个关键词就返回了。";

    text_buffer(address, first_line)
        "This text is stored from address {address}, with its lines numbered from {first_line}. Each character takes one cell, and so does each \\n."
        "下面的文本从地址 {address} 起连续存放，行号从 {first_line} 开始。每个字符占一个单元，换行符 \\n 也占一个。";
    then_edits(edits)
        "Then the editor runs: {edits}. A new line, or one that outgrows its space, goes to the end of the buffer."
        "随后编辑程序执行：{edits}。新增的行和超出原有空间的行写到缓冲区末尾。";
    give_addresses() "Give the start address of each line in the line table." "按行表的顺序写出各行的起始地址。";
    give_lengths() "Give the length of each line in the line table." "按行表的顺序写出各行的长度。";
    hint_lines()
        "A line's length includes its newline. Deleting a line moves no characters."
        "行的长度包括换行符。删除一行并不移动任何字符。";
    line_entry(number, address, length)
        "Line {number} starts at {address} and has length {length}, its newline included."
        "第 {number} 行从 {address} 开始，连同换行符长度为 {length}。";
    line_follows(previous, address, length, sum)
        "It lies right after line {previous}: {address} + {length} = {sum}."
        "它紧接在第 {previous} 行之后：{address} + {length} = {sum}。";
    not_an_edit() "an edit is an insert, delete, change or replace command." "编辑命令只能是插入、删除、修改或替换。";
    no_lines() "no lines are left." "一行也不剩了。";

    build_index(common)
        "Build the keyword index of this catalogue. Words are put in lower case, and the common words are: {common}."
        "为下面的书目建立词索引表。单词一律转为小写，常用词有：{common}。";
    no_common_words() "none" "无";
    give_keywords() "Give its keywords, in the table's order." "按表中的顺序写出全部关键词。";
    give_books(word) "Give the book numbers listed under {word}, in order." "按顺序写出 {word} 的书号链表。";
    hint_keywords()
        "The table is sorted and holds each keyword once. Its book numbers are in the order of the catalogue."
        "词索引表按字典序排列，每个关键词只出现一次。书号按书目中的先后顺序排列。";
}
