//! The tutor's help in a sitting, and with a learner's own problem.

use super::{CHINESE, ENGLISH, Tutor};
use crate::quiz::{ExerciseSet, skills};
use crate::sitting::Practice;
use crate::strings::Base;
use crate::ui::{Invitation, Opening, Work};
use serde_json::{Value, json};

fn set(more: Value, question: Value) -> ExerciseSet {
    let (mut set, mut question) = (more, question);
    question["id"] = "q1".into();
    (set["format"], set["id"]) = (1.into(), "test".into());
    set["questions"] = json!([question, {"id": "q2", "kind": "longest-run", "text": "aab"}]);
    ExerciseSet::parse(&set.to_string()).unwrap()
}

fn table() -> Value {
    json!({"kind": "table", "pattern": "abbaabbabc"})
}

#[test]
fn a_miss_gets_a_second_try_which_leaves_the_score_alone() {
    let mut tutor = Tutor::taking(set(json!({}), table()), ENGLISH);
    tutor
        .keys(":0111223451 Enter")
        .shows("j=10")
        .shows("dropping the whole")
        .hides("The answer is");
    tutor.keys(":0111223454 Enter").shows("not right either").shows("shortening the border");
    tutor.keys(":0111223453 Enter").shows("Right this time").hides("✗").hides("Partly");
    tutor.keys("Enter :2 Enter Enter").shows("1.9");
}

#[test]
fn a_miss_can_be_worked_together_with_no_letter_or_function_key() {
    let mut tutor = Tutor::taking(set(json!({}), table()), CHINESE);
    tutor.keys(":0111223451 Enter Enter").shows("一起做").shows("next[10]");
    tutor
        .keys(":9 Enter")
        .shows("✓")
        .keys("Enter Right*4 Enter")
        .shows("前缀 'abb' 和后缀 'bab' 不相等");
    tutor.keys("Enter").shows("提示 1/2").keys("Left Enter").shows("✓ 对了：2");
    tutor
        .keys(":=")
        .shows("完整解答")
        .keys("Enter :#")
        .shows("next")
        .keys("Esc Esc")
        .shows("正确答案");
}

#[test]
fn against_the_clock_or_in_an_exam_there_is_no_coaching() {
    let mut timed = Tutor::taking(set(json!({"minutes": 5}), table()), ENGLISH);
    timed
        .keys("Enter")
        .hides("example")
        .keys(":0111223451 Enter")
        .shows("The answer is")
        .hides("together");
    let mut exam = Tutor::taking(set(json!({"feedback": "none"}), table()), ENGLISH);
    exam.hides("example").keys(":0111223451 Enter").hides("j=10").shows("longest run");
}

#[test]
fn typing_an_option_s_value_picks_that_option_and_no_other() {
    let choice = |options: Value| json!({"kind": "choice", "prompt": "?", "options": options, "answer": "A"});
    let taking = |options| Tutor::taking(set(json!({}), choice(options)), ENGLISH);
    taking(json!(["12", "14", "16"])).keys(":12 Enter").shows("✓ Correct");
    taking(json!(["both", "text", "pattern"])).keys(":both Enter").shows("✓ Correct");
    taking(json!(["x", "y", "z"])).keys("Down Down :1 Enter").shows("✓ Correct");
    taking(json!(["2", "3", "4"])).keys(":2 Enter").shows("does not clearly name");
}

#[test]
fn a_new_skill_starts_with_a_worked_example() {
    let practice = Practice { skill: skills::find("comparisons"), ..Practice::USUAL };
    let invitation = Invitation {
        work: Some(Work::Round(crate::sitting::Round::Practice(practice))),
        ..Invitation::default()
    };
    let mut tutor = Tutor::open(Opening::Quiz(Box::new(invitation)), ENGLISH, Base::One);
    tutor.wait(1).wait(1).shows("A worked example").shows("The answer:");
    tutor.keys("Esc").wait(1).hides("A worked example").shows("How many");
}

#[test]
fn a_workbook_problem_is_diagnosed_and_worked() {
    let mut tutor = Tutor::new();
    tutor
        .click("Quiz")
        .click("Check my own problem")
        .keys("Enter :“ababaaababaa” Enter Right Enter Enter");
    tutor.keys(":011234223456 Enter").shows("is next in base 1, not nextval").shows("nextval[3]");
}

#[test]
fn a_wide_window_has_the_working_beside_the_key_but_not_before_it() {
    let mut tutor = Tutor::taking(set(json!({}), table()), ENGLISH);
    tutor.terminal.backend_mut().resize(200, 50);
    tutor.hides("next[10]").keys(":0111223451 Enter").hides("The whole solution");
    tutor.keys(":=").shows("The whole solution").shows("10. next[10]: 3");
}

#[test]
fn backing_out_of_the_working_or_the_question_keeps_the_key_hidden() {
    let mut tutor = Tutor::taking(set(json!({}), table()), ENGLISH);
    tutor.keys(":0111223451 Enter Enter Esc").shows("Try again").hides("The answer is");
    tutor.keys("Esc Up Enter").shows("Try again").hides("The answer is");
    tutor
        .keys("Enter :9 Enter Enter :2 Enter Enter :3 Enter Enter :0111223453 Enter Enter")
        .shows("The answer is");
}

#[test]
fn the_list_of_steps_does_not_tell_how_many_passes_there_are() {
    let passes = json!({"kind": "passes", "text": "ababcabcacbab", "pattern": "abcac"});
    let mut tutor = Tutor::taking(set(json!({}), passes), ENGLISH);
    tutor.terminal.backend_mut().resize(120, 35);
    tutor.keys(":9 Enter Enter").shows("Steps").hides("Pass 3").hides("step 1 of");
}
