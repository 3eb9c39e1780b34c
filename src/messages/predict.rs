//! Predict mode.

messages! {
    what_do_pointers_become() "What do i and j become?" "i 和 j 会变成多少？";
    first_character_failed(table)
        "The first character of T has failed. The first entry of {table} is the same for every pattern."
        "失配的是 T 的第一个字符。{table} 的第一项是规定好的，与模式串无关。";
    border_of_matched(matched)
        "In KMP, i never goes back. {matched} has matched: what is its longest prefix that is also a suffix?"
        "KMP 中 i 不回溯。已经匹配的是 {matched}，它的最长相等前后缀是什么？";
    skip_same_character(ch)
        "With nextval, skip any place in T that holds {ch} again, since it would fail too."
        "用 nextval 时，如果退到的位置上还是 {ch}，必然再次失配，就要接着往前退。";
    likely_cause(mistakes) "A likely cause: {mistakes}. Try again." "可能的原因：{mistakes}。再试一次。";
    predicting() "predicting" "预测中";
    tally(right, made) "right first time in {right} of {made}" "一次答对 {right}/{made}";
    nothing_left() "There is nothing more to predict." "后面没有要预测的了。";
    you_were(tally) "You were {tally}." "{tally}。";
    looking_for_mismatch() "Looking for the next mismatch." "正在查找下一次失配。";
    about()
        "Say what comes next before you see it. Your first answer to each prediction counts towards your progress. After a miss you can try again. Enter alone gives a hint."
        "先自己想出下一步，再看结果。每次预测的第一个答案会计入学习进度。答错了可以再试，直接按 Enter 可以看提示。";
}
