//! Answers as people really type them get a fair teacher's mark, or else are called unreadable.

use super::question;
use crate::quiz::Verdict::{self, Blank, Correct, Unreadable, Wrong};
use crate::quiz::builtin;
use serde_json::{Value, json};

#[track_caller]
fn check(fields: Value, cases: &[(Verdict, &[&str])]) {
    let question = question(fields);
    for (verdict, answers) in cases {
        for typed in *answers {
            assert_eq!(question.mark(typed).verdict, *verdict, "{typed}");
        }
    }
}

fn eval(program: &str) -> Value {
    json!({"kind": "eval", "program": program})
}

fn choice(options: &[&str], answer: &str) -> Value {
    json!({"kind": "choice", "prompt": "?", "options": options, "answer": answer})
}

#[test]
fn a_label_or_a_full_stop_is_no_part_of_a_string() {
    let right = [
        "答：STRUCT",
        "STRUCT。",
        "答案是 'STRUCT'。",
        "结果为STRUCT",
        "t = STRUCT",
        "The answer is STRUCT.",
    ];
    check(
        eval("SubString('DATA STRUCTURE', 6, 6)"),
        &[(Correct, &right), (Wrong, &["答：STRUC", "'STRUCT.'"])],
    );
    check(
        eval("SubString('I AM A STUDENT', 5, 3)"),
        &[(Correct, &["␣A␣", "' A '"]), (Wrong, &[" A ", "A␣"])],
    );
    check(
        eval("SubString('a', 1, 0)"),
        &[(Correct, &["Ø", "Φ", "答：空串"]), (Blank, &["(空)", "（跳过）"])],
    );
}

#[test]
fn a_sign_that_the_string_itself_has_is_taken_as_meant() {
    check(
        eval("SubString('end.here', 1, 3)"),
        &[(Correct, &["end", "'end'."]), (Wrong, &["end."])],
    );
    check(eval("SubString('x=1+2', 3, 3)"), &[(Correct, &["1+2", "t='1+2'"]), (Wrong, &["x=1+2"])]);
}

#[test]
fn the_sign_of_a_comparison_is_its_result() {
    check(
        eval("StrCompare('ab', 'ac')"),
        &[
            (Correct, &["<0", "小于0", "负数", "-1", "《0"]),
            (Wrong, &["> 0"]),
            (Unreadable, &["<=0"]),
        ],
    );
    check(eval("StrLength('a')"), &[(Unreadable, &[">0"])]);
}

#[test]
fn book_numbers_may_be_joined_by_a_word() {
    let catalogue = ["005 Data Structures", "010 Big Data"];
    check(
        json!({"kind": "keywords", "catalogue": catalogue, "word": "data"}),
        &[
            (
                Correct,
                &[
                    "005和010",
                    "005 and 010",
                    "005号和010号",
                    "书号005、010",
                    "books 5 and 10",
                    "答：data: 005, 010",
                ],
            ),
            (Unreadable, &["data: 005, big: 010"]),
        ],
    );
}

#[test]
fn an_option_may_be_named_by_its_words_but_they_must_agree_with_its_letter() {
    check(
        choice(&["模式串指针", "主串指针", "都不回退"], "B"),
        &[
            (
                Correct,
                &[
                    "B.主串指针",
                    "主串指针",
                    "答：B",
                    "（B）主串指针",
                    "B、主串指针。",
                    "B主串指针",
                    "我选B",
                    "b",
                ],
            ),
            (Wrong, &["模式串指针", "A.模式串指针"]),
            (Unreadable, &["A.主串指针", "A. 主串指针", "指针", "2"]),
        ],
    );
    check(
        choice(&["a", "b", "ab", "abc"], "C"),
        &[
            (Correct, &["C. ab", "C", "ab"]),
            (Wrong, &["A", "a", "abc"]),
            (Unreadable, &["C. a", "c. b"]),
        ],
    );
    check(choice(&["b", "a"], "A"), &[(Correct, &["A", "A. b"]), (Unreadable, &["a"])]);
    check(choice(&["2", "3", "12"], "C"), &[(Correct, &["12"]), (Unreadable, &["2", "3", "1 2"])]);
    check(
        choice(&["定长", "堆分配", "块链"], "AC"),
        &[(Correct, &["定长；块链", "A.定长┋C.块链", "A、C"])],
    );
    check(
        choice(&["对", "错"], "A"),
        &[(Correct, &["√", "正确", "T"]), (Wrong, &["×", "错"]), (Unreadable, &["1"])],
    );
}

#[test]
fn a_second_answer_is_never_dropped() {
    let index =
        |text: &str, pattern: &str| json!({"kind": "index", "text": text, "pattern": pattern});
    check(
        index("ababcabcacbab", "abcac"),
        &[
            (Correct, &["6 (base 1)", "6（从1开始）", "i - m = 11 - 5 = 6", "6 (11-5=6)"]),
            (
                Unreadable,
                &["6 (maybe 5)", "6 (5)", "6（也许是5）", "6 (11-5=5)", "count=12, position=6"],
            ),
        ],
    );
    check(
        index("abab", "c"),
        &[
            (Correct, &["不存在，返回0", "not found, so 0"]),
            (Unreadable, &["不存在，返回-1"]),
            (Blank, &["(空)"]),
        ],
    );
    check(json!({"kind": "chunks", "text": "ABCDE"}), &[(Unreadable, &["1: ABCD, 2: E###"])]);
}

#[test]
fn the_labels_of_a_routine_s_inputs_are_read() {
    check(
        json!({"kind": "bug", "listing": "find"}),
        &[
            (Correct, &["t=ab s=a", "T = 'ab'，S = 'a'", "t:ab, a", "(a, ab)"]),
            (Wrong, &["t=a s=ab", "ab a"]),
            (Unreadable, &["s=a s=ab", "x=a y=ab", "a"]),
        ],
    );
}

#[test]
fn a_shrug_earns_nothing_on_any_listing() {
    let shrugs = [
        "no idea",
        "不知道",
        "不会",
        "I don't know",
        "idk",
        "???",
        "n/a",
        "skip",
        "line 3",
        "第3行错了",
        "no clue",
        "buhui",
        "nope",
    ];
    for question in builtin::set("debugging").unwrap().questions(None) {
        for typed in shrugs {
            assert_eq!(question.mark(typed).verdict, Unreadable, "{typed} on {}", question.id());
        }
    }
    check(
        json!({"kind": "bug", "listing": "copy"}),
        &[(Correct, &["'no idea'", "abc"]), (Wrong, &["空串"])],
    );
    check(json!({"kind": "bug", "listing": "keywords"}), &[(Correct, &["Data Structures"])]);
}

#[test]
fn punctuation_and_shrugs_are_not_a_pattern() {
    check(
        json!({"kind": "construct", "values": [0, 1, 1, 2, 3]}),
        &[
            (Correct, &["ababa.", "T = ababc", "'abab.'", "a,b,a,b,a"]),
            (Unreadable, &["abab.", "a,a,a"]),
        ],
    );
    check(json!({"kind": "construct", "values": [0, 1, 1]}), &[(Unreadable, &["不知道", "idk"])]);
}

#[test]
fn an_input_of_another_length_than_the_one_asked_for_is_asked_again() {
    check(
        json!({"kind": "bug", "listing": "reverse", "length": 4}),
        &[(Correct, &["abcd"]), (Unreadable, &["ab"])],
    );
}

#[test]
fn pointers_may_be_labelled_in_words() {
    check(
        json!({"kind": "resume", "text": "abaabaabc", "pattern": "abaabc"}),
        &[(Correct, &["模式串3 主串6", "pattern 3 text 6"]), (Wrong, &["模式串6 主串3"])],
    );
}

#[test]
fn an_input_method_s_signs_are_read_and_a_range_of_letters_is_not_guessed_at() {
    check(eval("SubString('DATA STRUCTURE', 6, 6)"), &[(Correct, &["‘STRUCT'"])]);
    check(eval("StrLength('')"), &[(Unreadable, &["《0"])]);
    check(
        json!({"kind": "chunks", "text": "ABCDE"}),
        &[(Correct, &["ABCD-》E###", "nodes ABCD E###"]), (Unreadable, &["ABCD E### 共2个结点"])],
    );
    check(choice(&["x", "y", "z"], "AC"), &[(Unreadable, &["A-C", "A~C"])]);
}
