//! The lessons. Every number in them is an argument, and is computed.

messages! {
    brute_force() "Brute-force matching" "朴素的模式匹配";
    borders() "Wasted comparisons, and borders" "多余的比较与相等前后缀";
    kmp() "KMP and the next table" "KMP 算法与 next 数组";
    building_next() "Building next" "求 next 数组";
    nextval() "From next to nextval" "从 next 到 nextval";
    conventions() "Conventions and counting rules" "各种约定与计数规则";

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
}
