//! Totals, signatures and notes among the students, and the words that could be either.

use super::header::header_key;
use crate::quiz::answer::folded;

const LABEL_WORDS: [&str; 10] =
    ["合计", "总计", "共计", "小计", "平均", "备注", "签字", "签名", "教师", "人数"];
/// What else a label is made of, as in 任课教师签字 or 班级平均分.
const LABEL_FILLERS: [&str; 27] = [
    "任课", "授课", "主讲", "监考", "阅卷", "指导", "班级", "全班", "学生", "选课", "成绩", "日期",
    "应到", "实到", "应考", "实考", "缺考", "及格", "得", "分", "值", "数", "总", "共", "人", "名",
    "为",
];

/// What a cell is, where a student's id could stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wording {
    /// Nobody's id: 合计, 任课教师签字：, or the Points Possible that Canvas puts above the students.
    Label,
    /// Total or Average with a capital, as spreadsheets write them.
    LikelyLabel,
    /// A word such as sum or Mean, which is also a name and a user name.
    LabelOrId,
    Id,
}

pub fn wording(cell: &str) -> Wording {
    if cell.bytes().all(|byte| byte.is_ascii_digit()) {
        return Wording::Id;
    }
    let (text, key) = (folded(cell), header_key(cell));
    match key.as_str() {
        "pointspossible" => Wording::Label,
        "total" | "totals" | "average" | "mean" | "sum" if text.ends_with(':') => Wording::Label,
        "total" | "totals" | "average" if text.starts_with(char::is_uppercase) => {
            Wording::LikelyLabel
        }
        "total" | "totals" | "average" | "mean" | "sum" => Wording::LabelOrId,
        _ if is_chinese_label(&text, &key) => Wording::Label,
        _ => Wording::Id,
    }
}

/// It is not enough to hold one of the words: 王平均 is a name, and 教师01 an account.
fn is_chinese_label(text: &str, key: &str) -> bool {
    let has_word = |text: &str| LABEL_WORDS.iter().any(|word| text.contains(word));
    let is_only_words = |text: &str| {
        let words = LABEL_WORDS.iter().chain(&LABEL_FILLERS);
        let rest = words.fold(text.to_owned(), |rest, word| rest.replace(word, ""));
        let is_count = text.contains(['人', '名']) && rest.chars().all(char::is_numeric);
        has_word(text) && (rest.is_empty() || is_count)
    };
    let lead = text.split(|ch: char| !ch.is_alphanumeric() && !"-_".contains(ch)).next();
    (key.starts_with('共') && key.ends_with('人'))
        || (has_word(key)
            && (text.contains(':') || is_only_words(key) || lead.is_some_and(is_only_words)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_is_told_from_an_id_that_holds_its_word() {
        for label in [
            "合　计",
            "任课教师签字：",
            "班级平均分",
            "共 45 人",
            "合计45人",
            "备注 周五前交",
            "Sum:",
        ] {
            assert_eq!(wording(label), Wording::Label, "{label}");
        }
        for id in ["王平均", "教师01", "教师-1", "summer", "2024001"] {
            assert_eq!(wording(id), Wording::Id, "{id}");
        }
    }
}
