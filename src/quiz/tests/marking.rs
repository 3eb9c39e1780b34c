//! Answers from exam keys and textbooks, and the mistakes behind wrong ones.

use super::question;
use crate::quiz::{Mistake, Verdict};
use serde_json::{Value, json};

fn search(kind: &str, text: &str, pattern: &str, more: Value) -> Value {
    let mut fields = more;
    (fields["kind"], fields["text"], fields["pattern"]) =
        (json!(kind), json!(text), json!(pattern));
    fields
}

fn table(table: &str, pattern: &str, base: u8) -> Value {
    json!({"kind": "table", "table": table, "pattern": pattern, "base": base})
}

#[test]
fn published_answers_are_reproduced() {
    let (nextval, brute) =
        (|| json!({"algorithm": "nextval"}), json!({"algorithm": "brute", "fit": true}));
    for (fields, expected) in [
        // The 408 papers of 2015, 2019 and 2024.
        (search("resume", "abaabaabacacaabaabcc", "abaabc", json!({"base": 0})), "5 2"),
        (search("comparisons", "abaabaabcabaabc", "abaabc", json!({})), "10"),
        (json!({"kind": "slide", "pattern": "aabaab", "algorithm": "nextval", "base": 0}), "5"),
        // The textbook's exercise book.
        (search("trace", "ADBADABBAABADABBADADA", "ADABBADADA", nextval()), "1 4 10 11 12"),
        (search("passes", "ADBADABBAABADABBADADA", "ADABBADADA", nextval()), "5"),
        (
            json!({"kind": "eval", "program": "f='A SAMPLE'; Replace(f,SubString(f,3,6),'GOOD')"}),
            "A GOOD",
        ),
        (
            search(
                "comparisons",
                "abaacaadaafa",
                "aada",
                json!({"algorithm": "nextval", "loops": true}),
            ),
            "12",
        ),
        (search("comparisons", "00000000000000000001", "00001", brute), "80"),
        (search("resume", "acabaabaabcacaabc", "abaabcac", json!({"mismatch": 3})), "8 3"),
        (search("index", "ababababa", "aba", json!({"base": 0, "all": true})), "0 2 4 6"),
        (json!({"kind": "substrings", "text": "software"}), "37"),
        (json!({"kind": "density", "chunk": 6, "pointer_bytes": 2}), "3/4"),
        (json!({"kind": "chunks", "text": "ABCDEFGHI"}), "ABCD EFGH I###"),
        (json!({"kind": "longest-run", "text": ""}), "0"),
    ] {
        assert_eq!(question(fields.clone()).expected().unwrap(), expected, "{fields}");
    }
}

#[test]
fn each_mistake_is_named_and_none_is_claimed_where_none_fits() {
    use Mistake::*;
    use Verdict::*;
    let eval = |program: &str| json!({"kind": "eval", "program": program});
    let counted = || search("comparisons", "acabaabaabcacaabc", "abaabcac", json!({}));
    let exam = |kind| search(kind, "abaabaabcabaabc", "abaabc", json!({}));
    let resumed =
        || search("resume", "aabaabcabc", "aaabc", json!({"algorithm": "nextval", "base": 0}));
    for (fields, typed, verdict, mistake) in [
        (table("next", "abcabaa", 1), "-1 0 0 0 1 2 1", Wrong, Some(OtherBase)),
        (table("nextval", "aaab", 1), "0 1 2 3", Partial, Some(OtherTable)),
        (table("next", "abcabaa", 1), "0 0 0 1 2 1 1", Partial, Some(OtherTable)),
        (table("next", "abcabaa", 0), "-1 0 0 0 1 2 1 1", Unreadable, Some(ExtraEntry)),
        (table("prefix", "ABACABABC", 1), "0 0 1 0 1 2 3 0 0", Partial, Some(ResetToStart)),
        (table("prefix", "abcabb", 1), "0 0 0 1 2 2", Partial, Some(StepBackOne)),
        (table("next", "abababc", 1), "0 1 1 2 3 2 3", Partial, Some(NoOverlap)),
        (table("nextval", "ADABBADADA", 1), "0 1 0 2 1 0 1 1 4 0", Partial, Some(NextvalOneHop)),
        (table("next", "abcabaa", 1), "0 1 1 1 2 3 6", Partial, None),
        (table("next", "aaab", 1), "123", Unreadable, None),
        (table("next", "aaab", 1), " \u{200b}", Blank, None),
        (counted(), "20", Wrong, Some(OtherAlgorithm)),
        (counted(), "16", Wrong, Some(CountedLoops)),
        (counted(), "4", Wrong, Some(CountedPasses)),
        (counted(), "14", Wrong, None),
        (resumed(), "2 -1", Wrong, Some(StoppedAtSentinel)),
        (resumed(), "4 1", Wrong, Some(OtherBase)),
        (search("index", "abc", "x", json!({})), "-1", Wrong, Some(OtherBase)),
        (
            search("trace", "ababcabcacbab", "abcac", json!({})),
            "1 2 3 4 5 6",
            Partial,
            Some(OtherAlgorithm),
        ),
        (json!({"kind": "substrings", "text": "software"}), "36", Wrong, Some(EmptySubstring)),
        (json!({"kind": "substrings", "text": "aaa"}), "4", Wrong, Some(DistinctSubstrings)),
        (eval("SubString('structure',3,5)"), "ruc", Wrong, Some(LengthAsEnd)),
        (eval("StrDelete('structure',3,5)"), "stture", Wrong, Some(LengthAsEnd)),
        (eval("SubString('structure',3,5)"), "uctur", Wrong, Some(OtherBase)),
        (
            json!({"kind": "chunks", "text": "ABCDEFGHI"}),
            "ABCD EFGH I",
            Partial,
            Some(MissingPadding),
        ),
        (table("next", "adabbadada", 1), "0 0 0 1 0 0 1 2 3 2", Partial, Some(MissingPlusOne)),
        (exam("comparisons"), "12", Wrong, Some(RecountedBorder)),
        (exam("resume"), "7 3", Wrong, Some(AdvancedI)),
        (search("index", "aaaaa", "aa", json!({"all": true})), "1 3", Partial, Some(MissedOverlap)),
        (eval("StrLength('I AM A STUDENT')"), "11", Wrong, Some(IgnoredBlanks)),
        (search("index", "I AM A STUDENT", "STU", json!({})), "5", Wrong, Some(IgnoredBlanks)),
        (json!({"kind": "chunks", "text": "BEI JING"}), "BEIJ ING#", Wrong, Some(IgnoredBlanks)),
        (eval("StrCompare('b', 'abc')"), "-1", Wrong, Some(ComparedLengths)),
        (eval("Replace('banana', 'an', 'X')"), "bXana", Wrong, Some(ReplacedOnce)),
        (eval("s = 'aba'; Replace(s, 'a', s); s"), "ababa", Wrong, Some(ReplacedOnce)),
        (json!({"kind": "substrings", "text": "software"}), "256", Wrong, Some(Subsequences)),
    ] {
        let question = question(fields);
        let marking = question.mark(typed);
        assert_eq!((marking.verdict, marking.mistake), (verdict, mistake), "{typed}");
        assert_eq!(mistake.and_then(|mistake| Mistake::with_id(mistake.id())), mistake);
        if verdict != Unreadable {
            assert_eq!(
                question.diagnosis(typed).is_some_and(|told| told.zh.contains(&typed[..1])),
                mistake.is_some()
            );
        }
    }
}

#[test]
fn a_wrong_option_carries_its_mistake() {
    let question = question(json!({"kind": "substrings", "text": "aaa", "choices": 3}));
    let mut marks: Vec<_> = ["A", "B", "C"].map(|letter| question.mark(letter).mistake).into();
    marks.sort();
    assert_eq!(marks, [None, Some(Mistake::EmptySubstring), Some(Mistake::DistinctSubstrings)]);
}

#[test]
fn open_ended_kinds_take_any_answer_that_works() {
    let verdicts = |fields: Value, answers: [&str; 4]| {
        answers.map(|typed| question(fields.clone()).mark(typed).verdict)
    };
    let expected = [Verdict::Correct, Verdict::Correct, Verdict::Wrong, Verdict::Unreadable];
    assert_eq!(
        verdicts(
            json!({"kind": "construct", "values": [0, 1, 1, 2]}),
            ["abaz", "上 海 上 上", "abcd", "aba"]
        ),
        expected
    );
    assert_eq!(
        verdicts(
            json!({"kind": "bug", "listing": "compare"}),
            ["ab ac", "s='x y'，t=“x”", "a b", "ab"]
        ),
        expected
    );
    assert_eq!(
        verdicts(
            json!({"kind": "bug", "listing": "reverse"}),
            ["abcd", "''", "abc", &"a".repeat(1002)]
        ),
        expected
    );
}

#[test]
fn where_two_causes_fit_both_are_told_and_neither_is_certain() {
    let question = question(search("index", "BEI JING", "JING", json!({})));
    let mistakes = question.mark("4").mistakes;
    assert_eq!(Vec::from_iter(mistakes.iter()), [Mistake::OtherBase, Mistake::IgnoredBlanks]);
    assert_eq!(mistakes.certain(), None);
    let told = question.diagnosis("4").unwrap().en;
    assert!(told.contains("could be any") && told.contains("from 0") && told.contains("blanks"));
}
