//! The wording of each kind of question: its prompt, its hint and its derivation.

messages! {
    yours() "yours" "你的答案";
    counts_from(base) "Positions count from {base}." "位置从 {base} 开始。";
    first_wrong(place) "The first wrong entry is at j={place}." "第一处错误在 j={place}。";

    partial_match_table() "the partial match table (PM, or prefix)" "部分匹配值（PM）";
    failure_function() "the failure function" "失效函数（failure）";
    pointer_array(table) "{table}" " {table} 数组";
    give_table(table, pattern)
        "Give {table} for {pattern}."
        "求模式串 {pattern} 的{table}。";
    pointer_table(base, table, entry)
        "Positions count from {base}, so {table}[{base}] = {entry}."
        "下标从 {base} 开始，{table}[{base}] = {entry}。";
    prefix_table()
        "Each entry is the length of the longest border of the characters up to that place, so the first is 0."
        "每一项是从开头到该位置（含）的子串的最长相等前后缀的长度，首项为 0。";
    failure_table()
        "Each entry is the length of the longest border of the characters up to that place, less 1, so the first is -1."
        "每一项是从开头到该位置（含）的子串的最长相等前后缀的长度减 1，首项为 -1。";
    hint_next(base)
        "Look at the characters before T[j]. If their longest border has length L, those L need not be compared again, so next[j] = L + {base}."
        "看 T[j] 前面的子串。若它的最长相等前后缀长为 L，前 L 个字符就不必再比，所以 next[j] = L + {base}。";
    hint_nextval()
        "Work out next first. Then, from left to right, let k = next[j]. If T[j] equals T[k], copy nextval[k]. If not, write k."
        "先求 next。再从左到右逐项看：记 k = next[j]，若 T[j] 与 T[k] 相同，就抄 nextval[k]；若不同，就写 k。";
    hint_prefix()
        "Take the characters from the start up to and including T[j]. Find the longest piece that both begins and ends them. The two may overlap, but may not be the whole."
        "取从开头到 T[j]（含）的子串，找出既是它的前缀、又是它的后缀的最长一段。前缀和后缀可以重叠，但不能是整个子串。";

    construct(table, values)
        "Give any pattern for which {table} is {values}."
        "写出任意一个模式串，使它的{table}为 {values}。";
    hint_construct()
        "Start with a, and add one character at a time. Try each letter used so far, and then a new one. Keep the one that gives the entries asked for."
        "先写一个 a，再逐个添字符。每次把用过的字母和一个新字母都试一试，留下能使各项与题目相符的那个。";
    its_table()
        "its table"
        "实际的值";
    constructed(pattern, table)
        "For {pattern}, {table} is just that."
        "{pattern} 的{table}正是如此。";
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
        "Number the characters of S, blanks included. Find where the whole of T stands, and read the number of its first character."
        "给 S 的每个字符标上位置，空格也要标。找到整个 T 出现的地方，看它的第一个字符在哪个位置。";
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
        "求 next 或 nextval 时的比较不计，j={none} 的步骤也不计。";
    loops_included(none)
        "Count each comparison and each step with j={none}, but not building the table."
        "每次比较和每个 j={none} 的步骤都计入，求 next 或 nextval 的过程不计。";
    hint_comparisons()
        "Write T under S, in a new row for each pass. Count the pairs that are compared, the failed one too. Characters that KMP already knows to match are not compared again."
        "把 T 写在 S 下面，每趟写一行，数一数比较了几对字符，失配的那一对也算。KMP 右滑后已知相等的字符不再比较，不要数。";
    comparisons_by_pass(sum) "Comparisons, pass by pass: {sum}." "各趟的比较次数：{sum}。";
    plus_sentinels(steps, none, total)
        "Adding the steps with j={none} ({steps} of them) gives {total}."
        "再加上 {steps} 个 j={none} 的步骤，共 {total} 次。";
    how_many_passes() "How many passes are there?" "共匹配多少趟？";
    pass_rule()
        "A pass is a place of T at which at least one comparison is made."
        "T 的一个对齐位置上只要做过比较，就算一趟。";
    hint_passes()
        "Write T under S. At each mismatch, slide T by the algorithm's rule and write it in a new row. Each row is a pass, and starts where T's first character stands."
        "把 T 写在 S 下面。每次失配，就按算法的规则右滑 T，另写一行。一行就是一趟，T 的第一个字符对着的位置就是这一趟的起点。";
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
        "Write down i and j at that mismatch. Brute force starts again one place further on; KMP keeps i and looks j up in its table. If j becomes {none}, add 1 to both before comparing."
        "先写出这次失配时的 i 和 j。朴素匹配从下一个起点重新比；KMP 的 i 不动，j 改为 next 或 nextval 的值。若 j 变为 {none}，i 和 j 还要各加 1 才比较。";
    resumes(i, j) "The next comparison is at i={i}, j={j}." "下一次比较时 i={i}，j={j}。";

    give_slide(algorithm, pattern, j)
        "Using {algorithm}, how many places does T = {pattern} slide after a mismatch at j={j}?"
        "{algorithm}：模式串 T = {pattern}，在 j={j} 处失配时 T 右滑多少位？";
    give_longest_slide(algorithm, pattern)
        "Using {algorithm}, what is the furthest that T = {pattern} can slide after one mismatch?"
        "{algorithm}：模式串 T = {pattern}，一次失配后 T 最多右滑多少位？";
    slide_rule(table, none)
        "A slide is j - {table}[j], also where the entry is {none}."
        "右滑距离是 j - {table}[j]，{table}[j] 为 {none} 时也这样算。";
    hint_slide()
        "Before the slide, T[j] is under S[i]. If the table's entry for j is k, then T[k] is there afterwards. How far has T moved?"
        "右滑之前，对着 S[i] 的是 T[j]。若查到 j 这一项的值是 k，右滑之后对着 S[i] 的就是 T[k]。T 移动了几位？";
    slide()
        "slide"
        "右滑";
    slides(j, table, entry, slide)
        "At j={j}, {table}[j] is {entry}, and j - {table}[j] = {slide}."
        "j={j} 时 {table}[j] 是 {entry}，j - {table}[j] = {slide}。";
    brute_slides() "Brute force always slides 1." "朴素匹配每次都只右滑 1 位。";

    give_result() "What is the value of this expression?" "下面表达式的值是什么？";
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
        "Work out the innermost call first, and write its value in its place. A length says how many characters, not where they end. A blank is a character too."
        "先算最内层的调用，把结果代回去再算外层。长度参数表示字符的个数，不是结束位置。空格也是字符。";

    count_substrings(text) "How many substrings does {text} have?" "串 {text} 有多少个子串？";
    with_empty() "Count the empty string once." "空串算一个。";
    without_empty() "Do not count the empty string." "空串不算。";
    distinct() "Equal substrings count once, and the whole string counts." "相同的子串只算一次，串本身也算。";
    by_place()
        "Equal substrings at different positions count separately, and the whole string counts."
        "位置不同就算不同的子串，串本身也算。";
    hint_substrings() "Count those of length 1, then those of length 2, and so on." "按长度分类：先数长度为 1 的，再数长度为 2 的，依此类推。";
    by_length(sum)
        "Those of length 1, 2 and so on: {sum}."
        "长度为 1、2……的子串个数依次相加：{sum}。";
    plus_empty(total) "The empty string makes it {total}." "加上空串，共 {total} 个。";

    give_nodes(text, chunk)
        "Store {text} in a chunk chain with node size {chunk}, and give its nodes in order. Unused cells hold #."
        "用结点大小为 {chunk} 的块链存储 {text}，按顺序写出各结点。未用的单元填 #。";
    hint_nodes()
        "Cut the string into pieces of the node size, from the left. If the last piece is short, fill it up with #."
        "从左往右，按结点大小把串切成几段。最后一段不够长时，用 # 补满。";
    nodes_needed(length, chunk, nodes, padding)
        "With {length} characters and {chunk} to a node, the number of nodes is {nodes}. Cells left over for #: {padding}."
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
    hint_density()
        "First count the nodes. Each takes the bytes of all its cells, used or not, and of one pointer. Divide the bytes of the real characters by that total."
        "先算需要几个结点。每个结点的字节数包括全部单元（不论是否用到）和一个指针。再用串中字符的字节数除以结点的总字节数。";
    density_working(length, char_bytes, nodes, chunk, pointer_bytes, used, allocated, percent)
        "Bytes of characters over bytes of nodes: {length}×{char_bytes} / ({nodes} × ({chunk}×{char_bytes} + {pointer_bytes})) = {used}/{allocated}, or {percent}%."
        "串值字节数 / 结点总字节数 = {length}×{char_bytes} / ({nodes} × ({chunk}×{char_bytes} + {pointer_bytes})) = {used}/{allocated}，即 {percent}%。";

    give_run(text)
        "How long is the longest run of one repeated character in {text}? The empty string gives 0."
        "串 {text} 的最长重复子串（由同一个字符连续重复而成）有多长？空串记为 0。";
    hint_run()
        "Go from left to right, counting equal neighbours. Start again at 1 when the character changes, and keep the largest count."
        "从左往右数连续相同的字符，字符一变就从 1 重新数，记下数到过的最大值。";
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
    hint_bug(line)
        "Look closely at line {line}. Run the code by hand on very short inputs, and compare what it does with what it should do."
        "仔细看第 {line} 行。用很短的输入手工执行一遍，看结果与应有的是否一样。";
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
        "Count each line's characters, and add 1 for its newline. At first each line starts where the one before it ends. Deleting a line moves no other line."
        "数出每行的字符数，再加上 1 个换行符。起初每一行都紧接着上一行存放。删除一行时，别的行不移动。";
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
        "Take the titles in turn, and cross out the common words. Note the book's number, once, under each word that is left. Keep the words in dictionary order."
        "逐个看书名，划掉常用词，在剩下的每个词后面记下书号（同一本书只记一次）。关键词按字典序排列。";
}
