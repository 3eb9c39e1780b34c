//! The mock exam, in the manner of the 408 paper.

messages! {
    title() "Fresh 408 mock exam" "408 随机模拟卷";
    not_drawn() "No paper could be drawn this time. Please try again." "这次没能生成试卷，请再试一次。";

    table(pattern, table, first, entry)
        "Let the pattern be T=\"{pattern}\", with subscripts from {first} and {table}[{first}]={entry}. Its {table} array is (   )."
        "设模式串 T=\"{pattern}\"，下标从 {first} 开始，且 {table}[{first}]={entry}，则 T 的 {table} 数组是（　　）。";
    resume(text, pattern, at, first)
        "The text is S=\"{text}\" and the pattern is T=\"{pattern}\", with subscripts from {first}. They are matched by KMP with the next array. At the first mismatch (S[i] ≠ T[j]), i=j={at}. When matching starts again, i and j are (   )."
        "已知主串 S=\"{text}\"，模式串 T=\"{pattern}\"，下标从 {first} 开始。采用 KMP 算法（使用 next 数组）进行匹配，第一次出现“失配”（S[i] ≠ T[j]）时，i=j={at}，则下次开始匹配时，i 和 j 的值分别是（　　）。";
    comparisons(text, pattern, matcher)
        "Let the text be S=\"{text}\" and the pattern T=\"{pattern}\". They are matched by {matcher}. Up to the moment when the match succeeds, the number of comparisons between single characters is (   )."
        "设主串 S=\"{text}\"，模式串 T=\"{pattern}\"，采用{matcher}进行模式匹配，到匹配成功时为止，在匹配过程中进行的单个字符间的比较次数是（　　）。";
    by_brute_force() "brute force" "朴素模式匹配算法";
    by_next() "KMP with the next array" " KMP 算法（使用 next 数组）";
    by_nextval() "KMP with the corrected next array (nextval)" " KMP 算法（使用修正后的 next 数组，即 nextval）";
    slide(pattern, j, first)
        "KMP matches the pattern T=\"{pattern}\" with the next array, and subscripts start from {first}. When a character of the text fails to match T[{j}], the distance that T slides to the right is (   )."
        "KMP 算法使用 next 数组进行模式匹配，模式串 T=\"{pattern}\"，下标从 {first} 开始。当主串中某字符与 T[{j}] 失配时，T 向右滑动的距离是（　　）。";
    longest_slide(pattern, first, entry)
        "KMP matches the pattern T=\"{pattern}\" with the corrected next array (nextval, where nextval[{first}]={entry}). When a character of the text fails to match some character of T, the longest distance that T can slide to the right is (   )."
        "KMP 算法使用修正后的 next 数组（即 nextval，nextval[{first}]={entry}）进行模式匹配，模式串 T=\"{pattern}\"。当主串中某字符与 T 中某字符失配时，T 向右滑动的最长距离是（　　）。";
}
