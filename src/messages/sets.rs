//! Faults in an exercise set.

use super::Prose;

pub fn mismatches(count: usize) -> Prose {
    Prose::count(count, ["mismatch", "mismatches", "次"])
}

messages! {
    in_question(id, message) "question {id}: {message}" "题目 {id}：{message}";
    not_a_set()
        "a set is one JSON object with \"format\", \"id\" and \"questions\"."
        "习题集应是一个含 \"format\"、\"id\" 和 \"questions\" 的 JSON 对象。";
    not_a_question()
        "a question is a JSON object with \"id\" and \"kind\"."
        "每道题应是一个含 \"id\" 和 \"kind\" 的 JSON 对象。";
    not_a_recipe()
        "\"generate\" must be an object, such as {{\"level\": \"easy\"}} or {{}}."
        "\"generate\" 应是一个对象，如 {{\"level\": \"easy\"}} 或 {{}}。";
    other_format(format, known)
        "this is format {format}, and this version reads format {known}. Correct \"format\", or update strtutor."
        "文件的格式版本是 {format}，本程序只能读版本 {known}。请改正 \"format\" 或升级 strtutor。";
    question_count(most, count)
        "\"questions\" must be a list of 1 to {most} questions, which is the limit. It has {count}."
        "\"questions\" 应是含 1 到 {most} 道题（上限）的数组，现有 {count} 道。";
    missing(name) "\"{name}\" is missing. Add it." "缺少 \"{name}\"，请补上。";
    unknown_field(name, nearest)
        "unknown field \"{name}\". Did you mean \"{nearest}\"?"
        "未知字段 \"{name}\"。是想写 \"{nearest}\" 吗？";
    repeated_field(name) "\"{name}\" is given twice. Keep one." "\"{name}\" 出现了两次，请只保留一个。";
    repeated_id()
        "this is a duplicate of an earlier question's id. Give each its own."
        "id 与前面的题目重复，每道题的 id 必须不同。";
    replaced_by_generate(name)
        "\"generate\" replaces \"{name}\". Remove one of the two."
        "\"generate\" 会取代 \"{name}\"，两者请只留一个。";
    must_be(name, wanted, found)
        "\"{name}\" is {found}, but it must be {wanted}."
        "\"{name}\" 现在是 {found}，应为{wanted}。";

    true_or_false() "true or false, without quotes" " true 或 false（不加引号）";
    zero_or_one() "0 or 1" " 0 或 1";
    a_whole_number() "a whole number within the limit of 18 digits" "不超过 18 位（上限）的整数";
    whole_between(least, most)
        "a whole number from {least} to the limit of {most}"
        " {least} 到上限 {most} 之间的整数";
    number_up_to(most) "a number from 0 to the limit of {most}" " 0 到上限 {most} 之间的数";
    a_string() "a string in double quotes" "带双引号的字符串";
    a_label() "a short string that is not empty, or a whole number" "简短的非空字符串或整数";
    not_empty() "a string that is not empty" "非空字符串";
    at_most_characters(most, length)
        "within the limit of {most} characters (it has {length})"
        "不超过上限 {most} 个字符的串（现有 {length} 个）";
    a_span(most)
        "a length, or [least, most] in that order, from 1 to the limit of {most}"
        "一个长度或 [最小, 最大]，且在 1 到上限 {most} 之间";
    prose() "a string, or an object with strings for \"en\" and \"zh\"" "字符串，或含 \"en\"、\"zh\" 两个字符串的对象";
    a_list() "a list in square brackets" "用方括号括起的数组";
    a_list_of(item) "a list in which each item is {item}" "数组，其中每项是{item}";
    one_of(names, nearest)
        "one of {names}. The nearest is \"{nearest}\""
        " {names} 之一。最接近的是 \"{nearest}\"";

    too_few_options(count)
        "there are not {count} different answers to offer. Lower \"choices\", or remove it."
        "凑不出 {count} 个不同的选项。请减小或删去 \"choices\"。";
    cannot_generate()
        "no question worth asking meets the constraints in \"generate\". Allow longer strings or more letters."
        "\"generate\" 的限制条件下生成不出有意义的题目。请放宽长度或增加字母。";
    same_answer_for_many()
        "too many students would get the same answer. Loosen \"generate\" or the question's other fields, or give the inputs yourself."
        "会有太多学生得到相同的答案。请放宽 \"generate\" 或本题其他字段的限制，或者直接给出题目的输入。";
    a_generator()
        "1 or 2. A set with a higher one needs a newer strtutor"
        " 1 或 2。更高的版本需要更新的 strtutor";
    never_breaks()
        "no input of this length makes the listing go wrong."
        "这个长度的输入都不会让这段代码出错。";
    no_answer(reason) "it has no answer: {reason}" "本题没有答案：{reason}";
    empty_text() "\"text\" is empty." "\"text\" 是空串。";
    too_few_mismatches(count, wanted)
        "the search has {count}, so \"mismatch\" cannot be {wanted}."
        "整个匹配过程只失配 {count}，\"mismatch\" 不能是 {wanted}。";
    nothing_after_mismatch(number)
        "the text ends before any comparison follows mismatch {number}. Lengthen the text."
        "第 {number} 次失配之后主串就结束了，没有下一次比较。请加长主串。";
    j_outside(first, last, j)
        "\"j\" must be a position in the pattern, from {first} to {last}, but it is {j}."
        "\"j\" 应是模式串中的位置（{first} 到 {last}），这里是 {j}。";
    in_program(fault) "\"program\" fails at {fault}" "\"program\" 出错，{fault}";
    option_count(count)
        "\"options\" must have 2 to 26 entries, but it has {count}."
        "\"options\" 应有 2 到 26 项，现有 {count} 项。";
    repeated_option(letter)
        "option {letter} is the same as an earlier one. Change or remove it."
        "选项 {letter} 与前面的选项相同，请修改或删去。";
    bad_letters(last)
        "\"answer\" must be letters from A to {last}, such as \"B\" or \"AB\"."
        "\"answer\" 应是 A 到 {last} 中的字母，如 \"B\" 或 \"AB\"。";
    value_count(most, count)
        "\"values\" must have from 1 to the limit of {most} entries, but it has {count}."
        "\"values\" 应有 1 到 {most} 项（上限），现有 {count} 项。";
    no_such_table(table, base)
        "no pattern has these \"values\" as its {table} table in base {base}."
        "没有哪个模式串的 {table} 数组（下标从 {base} 开始）是这些 \"values\"。";
    keyword_absent(word)
        "no title has the keyword {word}. Ask for another \"word\"."
        "没有书名含关键词 {word}，请换一个 \"word\"。";
    too_many_edits(most) "\"edits\" is over the limit of {most} commands." "\"edits\" 超过了 {most} 条命令的上限。";
    no_keywords() "the titles have no keywords." "书名里没有关键词。";
    unknown_set(name, known)
        "{name} is neither a file nor a built-in set. The built-in sets are {known}."
        "{name} 既不是文件，也不是内置习题集。内置习题集有：{known}。";
    above_zero(most) "a number above 0, up to the limit of {most}" "大于 0 且不超过上限 {most} 的数";
    empty_prompt() "\"prompt\" is empty. Write the question there." "\"prompt\" 是空的，请写上题干。";
    stray_field(name, nearest, known)
        "unknown field \"{name}\". The nearest is \"{nearest}\"; the fields here are {known}."
        "未知字段 \"{name}\"。最接近的是 \"{nearest}\"；这里可用的字段有 {known}。";
    answer_is_computed(kind)
        "unknown field \"answer\": the answer to a {kind} question is computed. Remove it."
        "未知字段 \"answer\"：{kind} 题的答案由程序算出，请删去。";
    too_much_work(most)
        "the set's programs together handle more characters than the limit of {most}. Split the set."
        "习题集中的程序处理的字符总数超过了 {most} 的上限，请拆分习题集。";
}
