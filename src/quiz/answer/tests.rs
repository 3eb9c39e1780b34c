use super::*;
use crate::strings::testing::seeded;
use proptest::prelude::*;

#[track_caller]
fn check(expected: Answer, right: &[&str], wrong: &[&str], unreadable: &[&str]) {
    let is_right = |typed: &str| expected.read(typed).map(|given| expected.share(&given) == 1.0);
    for (cases, outcome) in [(right, Some(true)), (wrong, Some(false)), (unreadable, None)] {
        for typed in cases {
            assert_eq!(is_right(typed), outcome, "{typed:?} read as {:?}", expected.read(typed));
        }
    }
}

fn strings(items: &[&str]) -> Vec<String> {
    items.iter().map(|&item| item.to_owned()).collect()
}

#[test]
fn tables() {
    let right = [
        "0 1 1 2",
        "0112",
        "01 12",
        "0,1,1,2.",
        "０，１，１，２",
        "0、1、1、2。",
        "next[] = {0,1,1,2};",
        "| 0 | 1 | 1 | 2 |",
        "0\t1\n1 2\u{202c}",
        "next[1..4]=0112",
        "next数组为0 1 1 2",
        "答：【0；1；1；2】",
        "next[1]=0, next[2]=1, next[3]=1, next[4]=2",
        "0-1-1-2",
        "0->1->1->2",
        "int next[4] = {0, 1, 1, 2}",
        "0/1/1/2",
        "next 0 1 1 2",
    ];
    let unreadable = [
        "112",
        "0 1 1 2 3",
        "0.1.1.2",
        "0 1 1.2",
        "no idea",
        "0 1 1 ²",
        "0 1 1 or 2",
        "j=1 2 next=0 1",
        "0 1 x 1 2",
    ];
    check(
        Answer::Entries(vec![0, 1, 1, 2]),
        &right,
        &["0 1 1 1", "0 1 1 12", "0,-1,-1,-2"],
        &unreadable,
    );
    check(
        Answer::Entries(vec![-1, -1, -1, 2]),
        &["−1 –1 －1 2", "-1-1-12", "—1,‐1,﹣1,2"],
        &[],
        &["- 1 1 1 2"],
    );
}

#[test]
fn a_two_digit_entry_in_a_short_table_is_not_split() {
    let long = Answer::Entries((0..12).collect());
    check(
        long,
        &["0 1 2 3 4 5 6 7 8 9 10 11", "0123456789 10 11"],
        &[],
        &["0 1 2 3 4 5 6 7 8 9 10", "01234567891011"],
    );
}

#[test]
fn signs_and_subscripts_are_never_dropped() {
    let labelled = ["next[2]=1, next[1]=0, next[3]=1", "答：next = 0 1 1", "0 - 1 - 1"];
    check(
        Answer::Entries(vec![0, 1, 1]),
        &labelled,
        &["0 -1 -1"],
        &["next[1]=0, next[2]=1, next[4]=1"],
    );
    check(
        Answer::Integer(-1),
        &["负1", "minus 1", "-1 (s is less)"],
        &["1"],
        &["<0", "小于0", "!=0", "less than 0"],
    );
    check(
        Answer::Integer(9),
        &["9 (3+1+1+4)"],
        &["负9"],
        &[">9", "≠9", "9万", "9k", "n+9", "9 (or 10)"],
    );
    check(Answer::Pointers { i: 5, j: 2 }, &[], &[], &["i=5 i=2"]);
    check(Answer::Sequence(vec![1, 3, 6]), &["136"], &["13", "1 36"], &["1-3,6"]);
    check(Answer::Position { at: 0, absent: 0 }, &["0 (not found)", "0（不存在）"], &[], &[]);
}

#[test]
fn single_numbers() {
    let right = [
        "9",
        "9次",
        "一共9次",
        "3+1+1+4=9",
        "9=3+1+1+4",
        "９。",
        "9 comparisons",
        "n = 9",
        "9.0",
        "九次",
        "(9)",
        "+9",
    ];
    let unreadable = [
        "9 or 10",
        "9 10",
        "9.5",
        "3+6",
        "nine-ish",
        "²",
        "not 9",
        "1e9",
        ".9",
        "99999999999999999999",
    ];
    check(Answer::Integer(9), &right, &["8", "-9", "十九"], &unreadable);
    check(Answer::Integer(4980), &["4,980"], &[], &["4, 980", "49,80"]);
}

#[test]
fn positions() {
    check(
        Answer::Position { at: -1, absent: -1 },
        &["-1", "Not found.", "找不到"],
        &["0"],
        &["maybe", "?"],
    );
    check(Answer::Positions { at: vec![0], absent: 0 }, &["0", "[]", "none", "无"], &["1"], &["x"]);
    check(
        Answer::Positions { at: vec![1, 3], absent: 0 },
        &["3, 1", "1和3"],
        &["1", "1 3 3", "none"],
        &[],
    );
}

#[test]
fn pointers() {
    let right = [
        "5 2",
        "(5, 2)",
        "i=5，j=2",
        "j=2, i=5",
        "5和2",
        "(j,i)=(2,5)",
        "i为5，j为2",
        "S[5] T[2]",
        "J:2 I:5",
    ];
    check(
        Answer::Pointers { i: 5, j: 2 },
        &right,
        &["2 5", "5 -1", "i=5,j=-1"],
        &["52", "5.2", "5-2", "5 2 1"],
    );
}

#[test]
fn strings_keep_their_case_and_inner_blanks() {
    let right = [
        "AM A",
        " AM A ",
        "'AM A'",
        "“AM A”",
        "’AM A’",
        "s = \"AM A\"",
        "'AM A'.",
        "ＡＭ　Ａ",
        "AM␣A\u{200b}",
    ];
    check(Answer::Text("AM A".into()), &right, &["am a", "AMA", "AM  A", "' AM A'"], &[]);
    check(Answer::Text(String::new()), &["''", "“”", "空串"], &["' '"], &[]);
    check(Answer::Text("é，".into()), &["e\u{301}，"], &["é,"], &[]);
}

#[test]
fn densities_may_be_off_by_half_a_percent() {
    let right = [
        "3/4",
        "6/8",
        "75%",
        "７５％",
        "0.75",
        ".75",
        "0.755",
        "74.5 %",
        "6/(6+2)=0.75",
        "3/4 (75%)",
        "约75%",
        "0,75",
    ];
    let density = Answer::Fraction(Density { used: 6, allocated: 8 });
    check(density, &right, &["0.7551", "4/3", "1"], &["75", "3/0", "most", "nan"]);
}

#[test]
fn nodes() {
    let right = [
        "ABCD I###",
        "ABCD->I###->^",
        "[ABCD]→[I＃＃＃]",
        "'ABCD', 'I###'",
        "head --> ABCD --> I###",
        "nodes: ABCD/I###。",
        "[A B C D]→[I # # #]",
    ];
    check(
        Answer::Nodes(strings(&["ABCD", "I###"])),
        &right,
        &["ABCD I", "ABCDI###", "abcd i###"],
        &["->"],
    );
    check(
        Answer::Nodes(strings(&["BEI ", "J,##"])),
        &["'BEI ' 'J,##'", "BEI_ J,##", "BEI␣|J,##"],
        &["BEI J,##"],
        &[],
    );
}

#[test]
fn letters() {
    let single = Answer::Letters { chosen: vec![1], options: 4 };
    check(single, &["The answer is B", "B项", "B. 12"], &[], &["B. or C", "B. x C. y"]);
    let expected = Answer::Letters { chosen: vec![0, 2], options: 4 };
    check(
        expected,
        &["AC", "c, a", "选A和C", "Ａ、Ｃ", "(A) and (C)"],
        &["A", "ABC"],
        &["E", "1", "A or C"],
    );
}

#[test]
fn one_missing_pass_costs_one_entry() {
    let expected = Answer::Sequence(vec![1, 4, 10, 11]);
    let share = |typed| expected.share(&expected.read(typed).unwrap());
    assert_eq!([share("1 10 11"), share("1 2 4 10 11"), share("11 10 4 1")], [0.75, 0.8, 0.25]);
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_string_or_chain_reads_back_as_it_is_written(
        parts in prop::collection::vec("[a '\"“”=,#_>\u{200b}␣Ａ-]{0,3}", 1..4),
    ) {
        let nodes = parts.iter().map(|part| format!("{part}#")).collect();
        for answer in [Answer::Text(parts.concat()), Answer::Nodes(nodes)] {
            prop_assert!(!is_blank(&answer.text()));
            prop_assert_eq!(answer.read(&answer.text()), Some(answer));
        }
    }

    #[test]
    fn any_typing_is_refused_or_earns_a_share(typed in "[0-9ij=:,.%/ ()'“+十为²－>-]{0,14}") {
        for answer in [
            Answer::Integer(1),
            Answer::Entries(vec![0, 1, 1]),
            Answer::Positions { at: vec![1, 2], absent: 0 },
            Answer::Pointers { i: 1, j: 1 },
            Answer::Decimal(0.5),
            Answer::Nodes(strings(&["1 ", "2#"])),
            Answer::Words(strings(&["i"])),
        ] {
            let share = answer.read(&typed).map_or(0.0, |given| answer.share(&given));
            prop_assert!((0.0..=1.0).contains(&share));
        }
    }
}
