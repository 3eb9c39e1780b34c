//! Sheets, rosters, reports and exports.

use super::Prose;

pub fn points(count: String) -> Prose {
    Prose::count(count, ["point", "points", "分"])
}

pub fn minutes(count: impl ToString) -> Prose {
    Prose::count(count, ["minute", "minutes", "分钟"])
}

messages! {
    not_a_sheet()
        "this is not an answer sheet: a JSON object with \"format\", \"set\", \"student\" and \"answers\"."
        "这不是答题卡。答题卡是含 \"format\"、\"set\"、\"student\" 和 \"answers\" 的 JSON 对象。";
    a_set_not_a_sheet()
        "this is an exercise set, not an answer sheet. Ask for the file that the quiz wrote."
        "这是习题集而不是答题卡。请让学生提交测验结束时生成的文件。";
    no_student() "\"student\" has no student id. Fill it in." "\"student\" 中没有学号，请补上。";
    field_must_be(name, wanted) "\"{name}\" must be {wanted}." "\"{name}\" 应为{wanted}。";
    an_object() "an object with an entry for each question id" "以题目 id 为键的对象";
    empty_folder() "there are no sheets in this folder." "这个文件夹里没有答题卡。";
    not_a_file() "this is not an ordinary file, or is a broken link." "这不是普通文件，或是已失效的链接。";
    an_archive() "this is an archive. Unpack it, and grade the folder." "这是压缩包。请先解压，再对文件夹评分。";
    a_gradebook()
        "this is a gradebook, not a table of answers. Move it out of the folder."
        "这是成绩表而不是答案表，请把它移出该文件夹。";

    no_header()
        "no header row has a column for the student id. Name that column 学号 or Student ID."
        "找不到含学号列的表头。请把该列命名为“学号”或 Student ID。";
    no_students() "there are no students below the header." "表头下面没有学生。";
    old_workbook()
        "this is an old .xls workbook, or one with a password. Save it as plain .xlsx or CSV."
        "这是旧版 .xls 或带密码的工作簿。请另存为普通的 .xlsx 或 CSV。";
    bad_workbook() "this is not a readable xlsx workbook. Save it again as .xlsx or CSV." "无法作为 xlsx 工作簿读取。请重新另存为 .xlsx 或 CSV。";
    workbook_too_big(mebibytes)
        "unpacked, the workbook is over the limit of {mebibytes} MiB. Save the one worksheet as CSV."
        "工作簿解压后超过了 {mebibytes} MiB 的上限。请把所需的工作表另存为 CSV。";
    other_worksheet(other, read)
        "the worksheet {other} also lists students, but only {read} was read. Put all on one worksheet."
        "工作表 {other} 中也有学生，但只读取了 {read}。请合并到一张工作表。";
    row_without_id() "this row has no student id, and was left out. Fill it in." "这一行没有学号，已跳过。请补上学号。";
    unclosed_cell()
        "a cell here takes in the rows after it, so those students were not read. Close its quote."
        "这一行有个单元格把后面的行也包了进去，那些学生未被读取。请补上未配对的引号。";
    rounded_id(id)
        "a spreadsheet has turned this student id into {id} and dropped its last digits, so the row was left out. Format the column as text and enter the ids again."
        "电子表格把学号变成了科学计数法 {id}，末几位已丢失，这一行已跳过。请把该列设为文本后重新录入。";
    listed_twice(id, first) "{id} is already listed on line {first}. Remove one." "学号 {id} 已在第 {first} 行出现，请删去一行。";
    no_question_columns(ids) "no column is named after a question. Name them {ids}." "没有以题目 id 命名的列。请把各列命名为 {ids}。";
    missing_columns(ids) "there is no column for {ids}, which counts as blank for everyone." "缺少 {ids} 的列，所有学生都按未作答处理。";
    two_columns(id) "two columns are named {id}. Keep one." "有两列都叫 {id}，请只保留一列。";
    long_row()
        "this row has more cells than the header, so its answers may have shifted. Quote an answer that has commas."
        "这一行的单元格比表头多，答案可能错位。含逗号的答案要加引号。";
    lost_zeros(id, typed)
        "the answer {typed} to {id} scores 0, but a spreadsheet may have dropped its leading zeros. Format the column as text and check the original."
        "{id} 的答案 {typed} 记 0 分，但电子表格可能删掉了它的前导零。请把该列设为文本并核对原始答案。";
    rounded_answer(id, typed)
        "a spreadsheet has rounded the answer to {id} into {typed}. Format the column as text and check the original."
        "电子表格把 {id} 的答案变成了科学计数法 {typed}。请把该列设为文本并核对原始答案。";
    dated_answer(id, typed)
        "a spreadsheet has turned the answer to {id} into the date {typed}. Format the column as text and check the original."
        "电子表格把 {id} 的答案变成了日期 {typed}。请把该列设为文本并核对原始答案。";
    formula_answer(id, typed)
        "the answer to {id} is {typed}: a spreadsheet may have run it as a formula. Format the column as text and check the original."
        "{id} 的答案是 {typed}，电子表格可能把它当成公式计算了。请把该列设为文本并核对原始答案。";

    impossible_times(id)
        "the times on the sheet of {id} cannot be read or cannot be right, so overtime was not checked."
        "{id} 的答题卡上的时间无法识别或不合理，未检查是否超时。";
    other_set(theirs, ours)
        "this sheet is for the set {theirs}, not {ours}, and was not graded."
        "这份答题卡属于习题集 {theirs} 而不是 {ours}，未评分。";
    changed(id, which)
        "questions have changed since {id} got the handout ({which}). The answers were marked against today's set; restore the questions and the seed to mark them fairly."
        "{id} 拿到的题目此后被改动过（{which}）。现按当前的习题集评分；要公平评分，请恢复原来的题目和 seed。";
    which_unknown() "the seed, or which questions there are" "seed 或题目的增删";
    unknown_questions(ids)
        "the set has no question {ids}, so what was answered there was not marked."
        "习题集中没有题目 {ids}，相应的答案未评分。";
    overtime(id, taken, allowed)
        "overtime: {id} took {taken}, with {allowed} allowed. No marks were taken off."
        "超时：{id} 用了 {taken}，限时 {allowed} 分钟。未扣分。";
    duplicate(id, score, kept, kept_score)
        "duplicate: {id} has two sheets. This one scores {score}; {kept} scores {kept_score}, and is counted for now. Remove the one that should not count."
        "重复提交：{id} 有两份答题卡。这一份得 {score} 分；{kept} 得 {kept_score} 分，成绩暂按它计。请删去不该算的那份。";
    absent(student) "{student} is absent: there is no sheet." "{student} 缺交：没有答题卡。";
    not_in_roster(id) "{id} is not in the roster, and is listed after it." "{id} 不在名单中，已列在名单之后。";
    lost_zeros_in_id(other)
        "The roster has {other}: a spreadsheet may have dropped leading zeros from one of the two."
        "名单中有 {other}：可能是电子表格删掉了其中一个的前导零。";

    report_of(title) "{title}: results" "{title}：成绩报告";
    key_of(title) "{title}: key" "{title}：参考答案";
    overview(students, mean, points, median, deviation)
        "Sheets graded: {students}. Mean {mean} of {points}, median {median}, standard deviation {deviation}."
        "已评 {students} 份。满分 {points}，平均分 {mean}，中位数 {median}，标准差 {deviation}。";
    student() "Student ID" "学号";
    name() "Name" "姓名";
    score() "Score" "得分";
    students() "Students" "学生";
    question() "Question" "题目";
    questions() "Questions" "各题分析";
    generated(skill) "generated: {skill}" "随机生成：{skill}";
    distribution() "Score distribution" "分数分布";
    facility() "Facility" "得分率";
    discrimination() "Discrimination" "区分度";
    left_blank() "Blank" "未答";
    commonest_mistake() "Commonest mistake" "最常见的错误";
    commonest_mistakes() "Commonest mistakes, by students who made them" "全班的常见错误（按人数）";
    advice() "Advice" "建议";
    teach_again() "teach again" "需再讲";
    check_key() "check the key" "核对答案";
    counted(what, count) "{what} ({count})" "{what}（{count}）";
    statistics_meaning()
        "Facility is the mean share of the points earned. Discrimination is the correlation between a question and the rest of the paper: near 0 or below, the stronger students did no better on it."
        "得分率是该题平均得分占满分的比例。区分度是该题得分与其余各题总分的相关系数：接近 0 或为负，说明成绩好的学生在这道题上并不占优。";
    problems(count) "Problems ({count})" "需要处理的问题（{count}）";
    is_absent() "absent" "缺交";
    extra_time(minutes) "extra time {minutes} min" "加时 {minutes} 分钟";
    answered() "Answer given:" "作答：";

    left_out(id, reason) "{id} was left out: {reason}" "{id} 未导出：{reason}";
    few_variants(id, count) "{id} has only {count} different variants." "{id} 只有 {count} 个不同的变体。";
    has_no_key() "a handout has no key for it. Export the master set." "学生版里没有它的答案，请导出原始习题集。";
    many_answers() "it has many right answers, and Moodle cannot check them." "正确答案不唯一，Moodle 无法判分。";
    too_many_right() "Moodle has no weight for so many right options." "正确选项太多，Moodle 没有对应的分值比例。";
    untypable() "its answer has characters that cannot be typed." "答案含有无法输入的字符。";
    as_decimal() "Give a decimal, to three places." "请填写小数，保留三位。";
    in_single_quotes() "Put the string in single quotes." "请把串写在英文单引号里。";
    single_blanks() "Give them in order, with one blank between them." "请按顺序填写，各项之间空一格。";
}
