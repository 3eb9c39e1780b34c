//! The lessons. Every number in them is an argument, and is computed.

messages! {
    strings() "What a string is" "什么是串";
    operations() "The operations" "串的基本操作";
    fixed() "Fixed sequential storage" "定长顺序存储";
    heap() "Heap storage" "堆分配存储";
    chain() "Chunk chains, and what operations cost" "块链存储与各种结构的代价";
    brute_force() "Brute-force matching" "朴素的模式匹配";
    borders() "Wasted comparisons, and borders" "多余的比较与相等前后缀";
    kmp() "KMP and the next table" "KMP 算法与 next 数组";
    building_next() "Building next" "求 next 数组";
    nextval() "From next to nextval" "从 next 到 nextval";
    conventions() "Conventions and counting rules" "各种约定与计数规则";
    editing() "Text editing" "文本编辑";
    indexing() "The keyword index and the longest run" "词索引表与最长重复子串";

    string_is()
        "A string is a finite sequence of characters. It is a linear list, but one that we mostly use as a whole: we search it, cut it and join it to others. A character here is one Unicode character, so a Chinese character counts as one, and so does a blank (drawn as ␣)."
        "串是由字符组成的有限序列。它是一种线性表，但操作的对象通常是整个串，而不是单个元素：查找、截取、联接都是如此。这里一个字符就是一个 Unicode 字符，一个汉字算一个，一个空格（画作 ␣）也算一个。";
    positions(length, first, absent, other)
        "This string has length {length}. Its positions count from {first}, which leaves {absent} to mean \"not found\". Some books count from {other}: F3 switches, and every number in the tutor follows."
        "这个串的长度是 {length}。位置从 {first} 开始，于是可以用 {absent} 表示“找不到”。有的书从 {other} 开始：按 F3 切换，所有的数字都会跟着变。";
    empty_and_equal(two)
        "The empty string '' has no characters, and length 0. A string of blanks is not empty: '␣␣' has length {two}. Two strings are equal when they have the same length, and the same character at every position."
        "空串 '' 不含任何字符，长度为 0。空格串不是空串：'␣␣' 的长度是 {two}。两个串相等，当且仅当长度相同，且对应位置的字符都相同。";
    substring_is()
        "A substring is any stretch of neighbouring characters of a string, which is then its main string. Its position is that of its first character, where it first occurs."
        "串中任意个连续的字符组成它的一个子串，原来的串称为主串。子串的位置，是它首次出现时第一个字符在主串中的位置。";
    substring_at(spaced, closed)
        "'JING' is at {spaced} in 'BEI JING', and at {closed} in 'BEIJING'."
        "'JING' 在 'BEI JING' 中的位置是 {spaced}，在 'BEIJING' 中是 {closed}。";
    substring_count(sum, total)
        "How many substrings are there? Count them by length. 'software' has {sum}, and the empty string makes it {total}. In general that is n(n+1)/2 + 1. Read a question for two things: whether the empty string counts, and whether equal substrings count once."
        "一个串有多少个子串？按长度分类来数：'software' 有 {sum} 个，加上空串共 {total} 个，一般地是 n(n+1)/2 + 1。做题时要看清两点：空串算不算，相同的子串是否只算一次。";

    call() "call" "调用";
    value() "value" "结果";
    operations_are()
        "StrAssign sets a variable from a literal, and StrCopy from another string. ClearString empties it. DestroyString ends it, so that a later use is an error. With s = 'BANANA', the other operations give:"
        "StrAssign 用串常量给变量赋值，StrCopy 复制另一个串，ClearString 把串清空，DestroyString 把串销毁（之后再用就会出错）。设 s = 'BANANA'，其余操作的结果如下：";
    try_operations() "run them yourself (F7 lists them)" "自己动手执行（F7 列出全部操作）";
    preconditions()
        "Some operations have a precondition. n is the length of S. Note that len is a number of characters, and not a position to end at."
        "有些操作对参数有要求（初始条件）。n 是 S 的长度。注意 len 是字符的个数，而不是结束的位置。";
    broken_precondition(call, error)
        "A call that breaks one changes nothing. {call} is refused: {error}"
        "不满足条件的调用不会改变任何东西。例如 {call}：{error}";
    minimal_subset()
        "Five operations are the minimal subset: StrAssign, StrCompare, StrLength, Concat and SubString. The others can be built from them. Index, for one, compares T with the substring at each position in turn:"
        "StrAssign、StrCompare、StrLength、Concat 和 SubString 这五个操作构成最小操作子集，其余操作都能用它们实现。例如 Index，就是依次取出每个位置上的子串与 T 比较：";
    minimal_others()
        "StrInsert and StrDelete cut S into a head and a rest, and join them again with or without a middle. Replace copies S, and puts V wherever it finds T. In the live example, F4 offers all four."
        "StrInsert 和 StrDelete 先把 S 切成前后两段，再加上或去掉中间一段联接起来。Replace 一边复制 S，一边把遇到的 T 换成 V。在演示中按 F4 可以看到这四个例子。";

    fixed_is(capacity)
        "The simplest layout gives each string an array of a set capacity, usually {capacity}. Something has to say where the string ends. There are three ways:"
        "最简单的办法是给每个串一个容量固定的数组（通常是 {capacity}）。串在哪里结束，有三种表示方法：";
    length_rules()
        "With a stored length, StrLength takes one step. With only a \\0, as in C, it has to scan the string, and so do strcpy and strcmp."
        "保存了串长，StrLength 一步就能完成。像 C 语言那样只有 \\0，strlen 就得把串扫描一遍，strcpy 和 strcmp 也是扫描到 \\0 为止。";
    packing()
        "Packed cells are a byte each, so several share a machine word. Unpacked cells take a word each: simpler to reach, but wasteful."
        "紧缩格式每个字符占一个字节，几个字符共用一个机器字；非紧缩格式每个字符独占一个字，存取简单，但浪费空间。";
    overflow()
        "A result may not fit. That can happen when assigning, and in Concat, StrInsert and Replace. The usual rule is truncation: keep what fits, and flag that the rest was lost. The other choice is to refuse, and change nothing."
        "结果有可能放不下，赋值、Concat、StrInsert 和 Replace 都会遇到这种情况。通常的做法是截断：能放多少放多少，并标记有字符丢失。另一种做法是拒绝执行，什么都不改。";
    concat_cases()
        "So Concat has three cases. With a capacity of 8:\n- r = Concat('BEI', 'JING'): all fits.\n- s = Concat('BEIJING', '2026'): the second string is cut.\n- t = Concat('SHANGHAI', 'X'): the first is already full."
        "因此联接有三种情况。设容量为 8：\n- r = Concat('BEI', 'JING')：都放得下。\n- s = Concat('BEIJING', '2026')：第二个串被截断。\n- t = Concat('SHANGHAI', 'X')：第一个串已占满。";
    gaps()
        "The characters of an array have no gaps between them. So an insert has to move the tail right to make room (t), and a delete has to move it left to close up (u)."
        "数组里的字符之间不能有空位。所以插入时要把后面的字符右移腾出位置（t），删除时要把它们左移补上空位（u）。";
    copy_direction()
        "The tail's old and new places overlap, so the order matters. An insert copies from the back, and a delete from the front. The other way round, a move would overwrite a character that has yet to move."
        "这些字符的新旧位置相互重叠，所以移动的顺序很重要：插入要从后往前移，删除要从前往后移。顺序反了，就会盖掉还没移走的字符。";
    moves_made(insert, delete)
        "Here the insert writes {insert} cells and the delete {delete}. Both take O(n). The faint cells past the length of u are left over, and are no part of it."
        "这里插入写了 {insert} 个单元，删除写了 {delete} 个，时间都是 O(n)。u 的串长之后的浅色单元是残留内容，不属于这个串。";

    heap_is()
        "Heap storage has no set capacity. All strings share one region, and each gets a block of exactly its length. A symbol table lists their descriptors: name, start address and length. The empty string has a null pointer. (Some books add a cell for \\0 to each block.)"
        "堆分配存储没有固定的容量。所有的串共用一块堆空间，每个串分到一个恰好等于串长的存储块。符号表记录各串的串名、起址和串长，空串的指针为空。（有的书在每块末尾多留一个单元存 \\0。）";
    heap_operations()
        "Nothing is truncated. In return, a string that changes length needs a new block, in three steps: allocate, copy, free. A C++ string class does the same: its constructor allocates and copies, its assignment also frees the old block, and its destructor frees the last."
        "这样就不会截断了，代价是串长一变就得换一个存储块，分三步：分配、复制、释放。C++ 的串类正是这样：构造函数分配并复制，赋值运算还要释放旧块，析构函数释放最后那一块。";
    holes()
        "A freed block leaves a hole. In this small heap, the first string has been destroyed:"
        "释放的存储块会留下碎片。下面这个很小的堆里，第一个串已被销毁：";
    request_fails(error)
        "Now d = 'DDDDDD' fails, since a block cannot be split: {error}\nCompaction slides the blocks together and rewrites their start addresses. Then the request succeeds:"
        "这时 d = 'DDDDDD' 会失败，因为存储块必须连续：{error}\n碎片整理把各存储块移到一起并改写起址，之后分配就能成功：";

    chain_is(chunk)
        "A chunk chain is a linked list whose nodes hold k characters each, here {chunk}. It keeps a head, a tail and the length. Unused cells hold the padding #. A real # is still a character, and is drawn as \\#."
        "块链是每个结点存放 k 个字符的链表，这里 k = {chunk}。另设头指针、尾指针和串长。未用的单元填上 #；串里真正的 # 仍是字符，画作 \\#。";
    density_is(chunk, pointer, used, allocated)
        "Storage density is the bytes of characters over the bytes allocated. A node takes k × character size + pointer size, here {chunk}×1 + {pointer}, so this string's density is {used}/{allocated}. Small nodes spend their room on pointers, and big ones on padding:"
        "存储密度 = 串值所占字节数 / 实际分配的字节数。一个结点占 k × 字符大小 + 指针大小，这里是 {chunk}×1 + {pointer}，所以这个串的存储密度是 {used}/{allocated}。结点太小，空间花在指针上；结点太大，空间花在填充符上：";
    linking()
        "Concat('ABCDE', 'FGH') can be done in two ways. Linking points the first chain's tail at the second's head. It is quick, but leaves padding in the middle:"
        "Concat('ABCDE', 'FGH') 有两种做法。直接链接是让前一条链的尾结点指向后一条链的头结点，很快，但中间会留下填充符：";
    repacking()
        "Repacking copies the characters, so that every node but the last is full:"
        "重新填满则要复制字符，使除最后一个以外的结点都是满的：";
    across_nodes()
        "An insert splits a node and links new ones in. A delete turns cells into padding, and frees any node with nothing left. After either, the chain can be left as it is, or repacked."
        "插入时先拆开一个结点，再链入新的结点；删除时把单元改成填充符，并释放已空的结点。之后同样可以保持原样，也可以重新填满。";
    repacked() "Chain, repacked" "块链（填满）";
    linked() "Chain, linked" "块链（链接）";
    costs()
        "Which layout is best? These are the steps that each takes, where s has 100 characters and t has 4. A step reads or writes a cell, follows a pointer, or allocates or frees."
        "哪种结构最好？下面是各操作所需的步数，s 有 100 个字符，t 有 4 个。读写一个单元、走一次指针、分配或释放一次，各算一步。";
    costs_mean()
        "An array or a heap block reaches any position in O(1), where a chain has to walk. A linked chain inserts, deletes and joins by changing pointers, where the others copy O(n) characters. (But linking uses up the chains that it joins.)"
        "数组和堆可以用 O(1) 找到任何位置，块链只能顺着指针走。而直接链接的块链在插入、删除、联接时只需改指针，其他结构则要复制 O(n) 个字符（但参与链接的两条链就不能再单独使用了）。";

    matching_is()
        "Pattern matching finds a pattern T, of length m, in a text S, of length n. Brute force lays T under S and compares from left to right. At a mismatch, shown as [c], it slides T one place and starts again. Each alignment is a pass."
        "模式匹配就是在主串 S（长 n）中查找模式串 T（长 m）。朴素匹配把 T 对齐在 S 下面，从左到右逐个比较；一旦失配（画作 [c]），就把 T 右滑一位从头再比。每个对齐位置称为一趟。";
    brute_result(position, passes, comparisons)
        "T is found at {position}, after {passes} passes and {comparisons} comparisons. A comparison that fails counts too."
        "经过 {passes} 趟、{comparisons} 次比较，在位置 {position} 找到 T。失配的那次比较也要算。";
    step_brute_force() "step through brute force" "单步执行朴素匹配";
    brute_code(restart, first)
        "i points into S and j into T. On equal characters both advance. On a mismatch, i backs up to i-j+{restart}, one past the start of the pass, and j to {first}."
        "i 指向 S，j 指向 T。字符相等时两者同时后移；失配时 i 回溯到 i-j+{restart}（本趟起点的下一位），j 回到 {first}。";
    brute_on_prose(pattern, comparisons, passes)
        "On prose this is fine, since most passes fail at once. Finding '{pattern}' in an English sentence takes {comparisons} comparisons for {passes} passes."
        "在普通文本上这并不慢，因为多数趟一比就失配。在一个英文句子里找 '{pattern}'，{passes} 趟只比较了 {comparisons} 次。";
    brute_at_worst(pattern, zeros, passes, length, comparisons)
        "But look for '{pattern}' in {zeros} zeros and a 1. Every pass runs to the end of T: {passes} × {length} = {comparisons} comparisons. The worst case is O(nm)."
        "但若在 {zeros} 个 0 加一个 1 中找 '{pattern}'，每一趟都要比到 T 的末尾，共 {passes} × {length} = {comparisons} 次。最坏情况是 O(nm)。";
    see_growth() "see the cost grow with the text" "看代价怎样随主串增长";

    waste() "Look again at the last passes of brute force:" "再看朴素匹配的最后几趟：";
    waste_means(pass, matched, from, to, last, border, i)
        "Pass {pass} matched {matched}, so we know that part of S without reading it again. That alone tells us that passes {from} and {to} must fail, and that the first comparison of pass {last} must succeed, because {matched} begins and ends with {border}. All of these are wasted. We could go straight on at S[{i}]."
        "第 {pass} 趟已匹配了 {matched}，S 的这一段是什么，不用再读也知道。仅凭这一点就能断定：第 {from}、{to} 趟必然失配，而第 {last} 趟的第一次比较必然相等，因为 {matched} 的开头和结尾都是 {border}。这些比较都是多余的，完全可以直接从 S[{i}] 继续。";
    kmp_idea()
        "That is KMP: never move i back, and slide T until its start lines up with the end of what has matched."
        "这就是 KMP 的想法：i 不回溯，只把 T 右滑，使它的开头对上已匹配部分的结尾。";
    step_kmp() "step through KMP" "单步执行 KMP";
    prefix() "prefix" "前缀";
    suffix() "suffix" "后缀";
    border_is(word, border)
        "A border is a prefix that is also a suffix, other than the whole string. The two may overlap: the longest border of {word} is {border}."
        "既是前缀又是后缀的一段（整个串除外）称为相等前后缀，两者可以重叠。{word} 的最长相等前后缀是 {border}。";
    prefix_table()
        "KMP slides to the longest border of the matched part, as a longer slide could miss a match. That part is always a prefix of T, so the borders can be listed beforehand, from T alone:"
        "KMP 滑到已匹配部分的最长相等前后缀，滑得再远就可能漏掉匹配。已匹配的部分总是 T 的前缀，所以只看 T 就能事先算好，这就是部分匹配值：";
    see_prefixes() "go along the prefix row (the others come later)" "逐项查看 prefix 一行（其余各行后面再讲）";

    next_is(first, none)
        "next[j] is where j goes after a mismatch at T[j]: just after the longest border of the characters before it. next[{first}] = {none}."
        "next[j] 是 T[j] 失配后 j 应去的位置：紧接在 T[j] 之前那段的最长相等前后缀之后。规定 next[{first}] = {none}。";
    kmp_result(passes, brute_passes, comparisons, brute_comparisons)
        "(a) is not compared again. Passes: {passes}, not {brute_passes}. Comparisons: {comparisons}, not {brute_comparisons}."
        "(a) 不再比较。趟数由 {brute_passes} 减为 {passes}，比较次数由 {brute_comparisons} 减为 {comparisons}。";
    kmp_code()
        "The code differs from brute force in two places. On a mismatch i stays, and j follows the table:"
        "代码与朴素匹配只有两处不同。一是失配时 i 不动，j 按表回退：";
    sentinel(none, first)
        "And j can become {none}. That happens when even T[{first}] has failed, so no match can include S[i]. Both pointers then advance, which brings T[{first}] under the next character of S. Nothing is compared in that step, so it is not counted as a comparison."
        "二是 j 可能变为 {none}。这说明连 T[{first}] 都失配了，S[i] 不可能在任何匹配之中。于是两个指针同时后移，让 T[{first}] 对准 S 的下一个字符。这一步没有比较字符，不计入比较次数。";
    kmp_is_linear()
        "Why is KMP fast? i only goes forward, n times at most. j rises only along with i, and each mismatch lowers it. It cannot fall further than it has risen, so there are at most n mismatches, and under 2n comparisons. With the table, KMP takes O(n+m)."
        "KMP 为什么快？i 只进不退，最多前进 n 次。j 只随 i 一起增加，每次失配都会减小，而减小的总量不可能超过增加的总量，所以失配最多 n 次，比较少于 2n 次。连同求表，KMP 的时间是 O(n+m)。";
    found_at() "found at" "位置";
    zeros_then_one(zeros) "{zeros} zeros, then 1" "{zeros} 个 0 再加 1";
    kmp_streams()
        "And since i never moves back, KMP can search a file of any size while reading it once. Try: strtutor match --file FILE PATTERN"
        "又因为 i 不回溯，KMP 可以边读边查，任意大的文件都只需读一遍。试试：strtutor match --file 文件 模式串";

    self_match()
        "Each border is an earlier border that has grown by one character. So next is built by matching T against a copy of itself: j moves along T, and k stands just after the current border. If T[j] = T[k], the border grows. If not, try a shorter one:"
        "每个相等前后缀都是由前面的某个延长一个字符得到的。所以求 next 就是让 T 与自己的副本匹配：j 沿 T 前进，k 紧跟在当前的前后缀之后。若 T[j] = T[k]，前后缀就延长；否则改试更短的：";
    why_follow_the_table()
        "Why next[k]? A shorter border is a border of the current one. k-1 need not be a border, and starting afresh could miss one."
        "为什么是 next[k]？因为更短的前后缀必定是当前前后缀的前后缀。k-1 未必是相等的前后缀，从头开始又可能漏掉。";
    build_next() "build next step by step" "单步求 next";
    builder_code(none)
        "It is KMP's own loop, with T as the text too. k = {none} means that no border is left to try."
        "这就是 KMP 的循环，只是主串也换成了 T。k = {none} 表示已没有可试的前后缀。";
    builder_is_linear(turns, length)
        "k cannot fall further than it has risen, so the loop turns fewer than 2m times: here {turns} times, with m = {length}. That is O(m)."
        "k 回退的总量不超过前进的总量，所以循环少于 2m 次，即 O(m)。这里 m = {length}，循环了 {turns} 次。";
    predict_next() "try another pattern (F6 lets you predict)" "换一个模式串（按 F6 自己预测）";

    next_wastes() "next still wastes comparisons. Here is KMP with next:" "next 仍会做多余的比较。看下面用 next 的匹配过程：";
    nextval_idea(wasted, with_nextval, with_next)
        "Pass 1 has shown that the text's 'b' is not an 'a'. Yet next sends j to another 'a', and then another: {wasted} comparisons that are bound to fail.\nIf T[next[j]] is the same character as T[j], there is no point in stopping there. nextval skips such places, and needs {with_nextval} comparisons in place of {with_next}."
        "第 1 趟已经表明主串的 'b' 不是 'a'，可 next 仍让 j 一次次退到别的 'a' 上，这 {wasted} 次比较注定失败。\n如果 T[next[j]] 和 T[j] 是同一个字符，就没必要在那里停留。nextval 跳过这样的位置，比较次数由 {with_next} 减为 {with_nextval}。";
    nextval_is(first, none)
        "On paper, get nextval from a finished next, from left to right:\n- nextval[{first}] = {none}.\n- If T[j] = T[next[j]], then nextval[j] = nextval[next[j]].\n- Otherwise nextval[j] = next[j]."
        "手算时先求出 next，再从左到右求 nextval：\n- nextval[{first}] = {none}。\n- 若 T[j] = T[next[j]]，则 nextval[j] = nextval[next[j]]。\n- 否则 nextval[j] = next[j]。";
    one_hop_is_enough()
        "Copy from the nextval row, and not from the next row. That entry has already skipped every equal character, so one hop is enough."
        "注意要抄的是 nextval 这一行，而不是 next。那一项已经跳过了所有相同的字符，所以抄一次就够了。";
    nextval_in_one_pass()
        "A program needs no next at all. It runs the loop that builds next, with two changes. After advancing, k is what next[j] would be, so it stores nextval[k] if T[j] = T[k], and k if not. And it falls back through nextval."
        "程序里不必先求 next，只要把求 next 的循环改两处。一是后移之后 k 就相当于 next[j]，若 T[j] = T[k] 就存 nextval[k]，否则存 k；二是回退时也用 nextval。";
    same_matcher()
        "Both ways give the same table. The matcher does not change either: it only reads nextval in place of next. It finds the same position, and never makes more comparisons."
        "两种求法得到的表完全相同。匹配算法也不用改，只是把 next 换成 nextval：找到的位置不变，比较次数只会少不会多。";

    counting_rules() "Exam questions rest on exact terms. The tutor's questions use these:" "考题的答案取决于术语的确切含义。本程序的题目采用以下定义：";
    counting_terms(none, start)
        "- Comparisons: tests of a text character against a pattern character, up to the first match or the end of the text. The j={none} step and building the table do not count. This is what exam keys mean.\n- Loops: comparisons plus the j={none} steps. A few papers count these.\n- Pass: an alignment with at least one comparison. It starts at {start}.\n- Resume: the i and j of the next real comparison after a mismatch, so never j={none}.\n- Slide: j - table[j], also where the entry is {none}.\n- Fit, an option: stop once T no longer fits, that is when i-j > n-m. It is tested before every turn of the loop, the j={none} step included.\n- All, an option: every occurrence, overlapping ones too. After a match KMP resumes after the longest border of T, and the counts cover the whole text."
        "- 比较次数：主串字符与模式串字符相比的次数，算到首次匹配成功或主串结束。j={none} 的步骤和求表不计。考试答案指的就是它。\n- 循环次数：比较次数加上 j={none} 的步数。少数试卷这样计数。\n- 趟：至少做过一次比较的对齐位置，起点是 {start}。\n- 失配后的 i 和 j：下一次真正比较时的值，所以不会是 j={none}。\n- 滑动距离：j 减去表中的第 j 项，表项为 {none} 时也照此计算。\n- 放不下即停（可选）：当 i-j > n-m 时停止。每次循环之前都判断，j={none} 的那一步也不例外。\n- 找出全部（可选）：包括相互重叠的出现。匹配成功后 KMP 从 T 的最长相等前后缀之后继续，计数涵盖整个主串。";
    try_counting_rules() "try the options (press Enter there)" "试试这些选项（在演示中按 Enter）";
    worked_values() "Work these out on paper, and then check your tables and comparisons:" "先在纸上算一算，再来核对下面的表和比较次数：";

    text_is()
        "To an editor, a whole text is one string. Its lines are substrings ended by newlines, and its pages by form feeds. The line table holds each line's number, start address and length, newline included, in the order of the numbers. The page table holds each page's first line number. (A form feed takes a cell too, but is in no line.)"
        "在编辑程序看来，整个文本是一个串，行和页都是它的子串，分别以换行符和换页符结束。行表按行号顺序记录每行的行号、起始地址和长度（含换行符），页表记录每页的起始行号。换页符也占一个单元，但不属于任何一行。";
    pointers_are()
        "A page pointer, a line pointer and a character pointer mark the current place. A line editor drives all this with commands: list, insert, delete, change, find and replace."
        "页指针、行指针和字符指针指示当前的位置。行编辑程序通过命令来操作它们：列出、插入、删除、修改、查找、替换。";
    try_editor() "try the line editor" "试用行编辑程序";
    edits_change_tables()
        "The tables spare the editor from shifting the text. A line that outgrows its space is moved, and deleting a line or a page changes only the tables. After two commands:"
        "有了这两张表，就不必整段移动文本。超出原有空间的行另找地方存放；删除一行或一页只改表，不动字符。执行两条命令之后：";
    see_edits() "see the buffer after these two commands" "查看执行这两条命令后的缓冲区";

    index_is()
        "Which books are about data? Searching every title each time is slow, so a library builds a keyword index once. Each line of its catalogue has a book number and a title:"
        "哪些书是讲 data 的？每次都查遍所有书名太慢，所以图书馆事先建好词索引表。书目的每一行是一个书号和一个书名：";
    index_steps()
        "For each word of each title:\n- Extract it, splitting at blanks and punctuation, in lower case.\n- Drop it if it is a common word: a, an, and, of, the, to and the like.\n- Locate it in the sorted table, and insert it if it is new.\n- Append the book number to its list, once."
        "对每个书名中的每个单词：\n- 提取：在空格和标点处切分，并转为小写。\n- 若在常用词表中（a、an、and、of、the、to 等），丢弃。\n- 在有序的词表中定位，是新词就插入。\n- 把书号追加到它的链表，同一书号只记一次。";
    build_index() "build the index step by step" "单步建立词索引表";
    index_layout(halvings, rows)
        "The table is sorted, so a word is found by binary search: 'data' takes {halvings} comparisons among {rows} rows. The book numbers are in linked lists, since nobody knows how many a word will get. They are text, and not numbers: 005 stays 005."
        "词表是有序的，可以折半查找：在 {rows} 行中找 'data' 只需比较 {halvings} 次。每个词有多少个书号事先无法知道，所以用链表存放。书号是字符串而不是整数：005 始终是 005。";
    try_look_up() "look up a word (press Enter there)" "查一个词（在演示中按 Enter）";
    run_is()
        "A run is a stretch of one repeated character. How long is the longest? (In this course it is called the longest repeated substring.)"
        "由同一个字符连续重复而成的子串中，最长的有多长？本课程称之为最长重复子串。";
    run_scan(length)
        "One scan is enough. run grows while the character repeats, and starts again at 1 when it changes; best keeps the greatest. Here it is {length}. For the empty string it is 0."
        "扫描一遍就够了：字符与前一个相同，run 加 1，否则从 1 重新开始；best 记下最大值。这里是 {length}，空串则为 0。";
    homework()
        "That is the whole chapter. Its homework is in the Quiz pane: next and nextval of 'aaab', 'abcabaa' and 'adabbadada', and a longest run. Then write that function yourself, and test it with:\n  strtutor judge longest-run -- YOUR-PROGRAM"
        "本章到此结束。课后作业在“测验”页面：求 'aaab'、'abcabaa' 和 'adabbadada' 的 next 与 nextval，以及一个最长重复子串。然后自己写出这个函数，并这样测试：\n  strtutor judge longest-run -- 你的程序";
    scan_runs() "step through the scan" "单步扫描";
}
