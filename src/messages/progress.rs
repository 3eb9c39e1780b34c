//! Skills, the learner's record, and trouble in saving it.

use super::Prose;

pub fn reset_done(open_attempts: usize) -> Prose {
    was_reset().then_some((open_attempts > 0).then(|| open_attempts_kept(open_attempts)))
}

messages! {
    concepts() "all concepts" "全部概念题";
    substrings() "counting substrings" "子串个数";
    operations() "operations" "串的操作";
    index() "finding a pattern" "子串定位";
    chunks() "chunk chains" "块链结点";
    density() "storage density" "存储密度";
    prefix() "partial match (PM)" "部分匹配值（PM）";
    next() "next" "next 数组";
    nextval() "nextval" "nextval 数组";
    resume() "i and j on mismatch" "失配后的 i 和 j";
    slide() "slides" "右滑距离";
    passes() "counting passes" "匹配趟数";
    trace() "tracing passes" "各趟起点";
    comparisons() "comparisons" "比较次数";
    construct() "table to pattern" "由 next 反推模式串";
    longest_run() "longest run" "最长重复子串";
    line_table() "line table" "行表";
    keywords() "keyword index" "词索引表";
    bug() "finding faults" "程序找错";
    practice() "Practice" "练习";
    a_similar_one() "A similar one" "同类题";

    not_saving(cause) "Not saving progress. {cause}" "进度未保存。{cause}";
    still_saving() "Still saving: the disk is slow. You can go on." "磁盘较慢，仍在保存。可以继续作答。";
    saved_aside()
        "progress.db is busy. Your answers are safe beside it, and will be added later."
        "progress.db 正被占用。作答已另行保存，稍后会自动并入。";
    waiting()
        "Waiting for your saved progress. The disk is slow, or another program is holding progress.db."
        "正在等待读取已保存的进度。可能是磁盘较慢，或 progress.db 正被另一个程序占用。";
    in_use()
        "This attempt is open in another window or pane. Go on there, or close it there and try again. Its answers are kept."
        "这次作答已在另一个窗口或页面中打开。请在那里继续，或先把它关闭再试。已作的答案不会丢失。";
    not_remembered(cause) "That choice is not remembered. {cause}" "这项设置未能保存。{cause}";
    damaged_settings()
        "it is damaged, and was left as it is. Delete it to start afresh."
        "文件已损坏，未作改动。删除它即可重新设置。";
    no_folder() "There is no home folder. Set STRTUTOR_HOME to a folder." "找不到用户目录。请把 STRTUTOR_HOME 设为一个文件夹。";
    unwritable()
        "it cannot be written. Set STRTUTOR_HOME to a folder that can."
        "无法写入。请把 STRTUTOR_HOME 设为可写的文件夹。";
    busy() "another program is holding it. Close that program and try again." "正被另一个程序占用，请关闭该程序后重试。";
    disk_failed(detail) "the disk refused it ({detail}). Check the free space." "磁盘读写失败（{detail}），请检查剩余空间。";
    damaged()
        "it is damaged, or is not a progress database, and was left as it is. Move it away to start afresh."
        "文件已损坏或不是进度数据库，未作改动。把它移走即可重新开始。";
    newer(version, known)
        "it is from a newer strtutor (schema {version}; this one reads {known}), and was left as it is. Update strtutor."
        "它来自更新的 strtutor（结构版本 {version}，本程序只能读 {known}），未作改动。请升级 strtutor。";
    not_an_export()
        "this is not a progress export. Make one with: strtutor progress export FILE"
        "这不是导出的进度文件。请用 strtutor progress export 文件名 生成。";
    not_our_export()
        "it already exists and cannot be read as a progress export, so it was left as it is. Choose another name, or replace it with progress export --force."
        "文件已存在，且不是可读取的进度导出文件，未作改动。请换一个名字，或用 progress export --force 覆盖。";
    export_holds_more(count)
        "this earlier export holds answers that are not recorded here ({count}), so it was left as it is. Import it first, choose another name, or replace it with progress export --force."
        "这份较早的导出文件中有 {count} 条本机没有的作答记录，未作改动。请先导入它，或换一个名字，或用 progress export --force 覆盖。";
    bad_entry() "this answer is damaged, so nothing was imported. Export it again." "这条记录已损坏，未导入任何内容。请重新导出。";
    exported(count, file) "Exported to {file}. Answers: {count}." "已把 {count} 条作答记录导出到 {file}。";
    imported(new, known) "Answers imported: {new}. Already here: {known}." "导入了 {new} 条作答记录，另有 {known} 条已存在。";
    confirm_reset()
        "This deletes every recorded answer and attempt, and the stored copies of your answer sheets. Type yes to go on:"
        "这将删除全部作答记录、测验记录和答题卡的备份。确认请输入 yes：";
    reset_declined() "Nothing was deleted. To reset, answer yes or give --yes." "没有删除任何内容。要清空，请输入 yes 或加上 --yes。";
    open_attempts_kept(count) "Attempts kept because they are open just now: {count}." "有 {count} 个测验正处于打开状态，已保留。";
    was_reset() "Progress was reset." "进度已清空。";

    nothing_yet() "Nothing is recorded yet. Every answer that you give in a quiz shows here." "还没有记录。测验和练习中的每次作答都会显示在这里。";
    totals(answered, correct) "{answered} answered, {correct} correct" "已答 {answered} 题，答对 {correct} 题";
    skill() "skill" "技能";
    mastery() "mastery" "掌握度";
    right() "right" "答对";
    review() "review" "复习";
    due_now() "due" "该复习";
    due_in(days) "in {days} d" "{days} 天后";
    is_new() "new" "未练";
    trend() "Correct, by day" "每日正确率";
    recurring() "Recurring mistakes" "反复出现的错误";
    no_mistakes() "None so far." "暂时没有。";
}
