//! Tasks that several of the matching lessons set.

use super::board::{Board, table_name, with_line};
use crate::explain::figure::{Cell, Mark, Row};
use crate::explain::tables::borders_figure;
use crate::lessons::asking::position_dial;
use crate::messages::Prose;
use crate::quiz::answer::{Answer, entries_so_far, first_difference, table_entries};
use crate::strings::Base;
use crate::strings::faulty::tables::TableSlip;
use crate::strings::matching::{Algorithm, Table};
use crate::text::joined;
use crate::tutor::{Moment, Phase, Task};

/// A position among the first `count`, chosen with the arrows.
pub fn position(prompt: Prose, board: Board, right: usize, count: usize) -> Task {
    position_dial(prompt, board.at(right), count, board.base)
}

/// An entry of next or nextval, chosen with the arrows.
pub fn entry(board: Board, table: Table, j: usize) -> Task {
    let (name, at) = (table.name(), board.at(j));
    let prompt = say!("{name}[{at}] 是多少？", "What is {name}[{at}]?");
    Task::dial(prompt, board.values(table)[j], board.before()..=at)
}

/// The amount in an answer, if it is at most `most`.
pub fn amount(given: &Answer, most: usize) -> Option<usize> {
    usize::try_from(*given.numbers().first()?).ok().filter(|&amount| amount <= most)
}

/// The learner changes a length, and sees the prefix and the suffix of that length side by side.
pub fn longest_border(board: Board, length: usize) -> Task {
    let (part, right) = (board.piece(0..length), board.border(length));
    let prompt = say!(
        "{part} 的最长相等前后缀有多长？没有就填 0。",
        "How long is the longest border of {part}? If it has none, give 0."
    );
    Task::dial(prompt, right as i64, 0..=length as i64)
        .hint(say!(
            "换几个长度试试，看“前缀”和“后缀”两行是否完全相同。",
            "Try some lengths. See whether the prefix and the suffix are the same."
        ))
        .hint(say!(
            "从长度 {longest} 开始往下试，第一个相同的就是最长的。",
            "Start at length {longest} and go down. The first that agrees is the longest.",
            longest = length - 1
        ))
        .when_wrong(move |given| {
            Some(not_the_longest_border(board, length, amount(given, length)?))
        })
        .picture(move |moment| {
            let tried = moment.count_up_to(length).unwrap_or(0);
            let is_checked = moment.phase != Phase::Trying;
            let mut figure =
                borders_figure(&board.pattern()[..length], tried, is_checked, board.base);
            // It is seldom the whole of T.
            (figure.rows[0].label, figure.rows[1].label) = (Prose::default(), say!("串", "string"));
            vec![figure.into()]
        })
}

pub fn not_the_longest_border(board: Board, length: usize, tried: usize) -> Prose {
    let (prefix, suffix) = (board.piece(0..tried), board.piece(length - tried..length));
    if tried == length {
        say!(
            "整个串不算自己的前缀或后缀。",
            "The whole string does not count as its own prefix or suffix."
        )
    } else if tried == 0 {
        say!("它有相等的前后缀，再找找。", "It does have a border. Look again.")
    } else if prefix == suffix {
        say!(
            "{prefix} 确实前后都有，但还有更长的。",
            "{prefix} is at both ends, but so is a longer piece."
        )
    } else {
        say!(
            "前缀是 {prefix}，后缀是 {suffix}，不相等。",
            "The prefix is {prefix} and the suffix is {suffix}. They differ."
        )
    }
}

/// The learner slides the pattern along until all that lies left of a line agrees.
pub fn slide_to_agree(board: Board, line: usize) -> Task {
    let prompt = say!(
        "T 至少要右滑 1 位。最少滑几位，竖线左边才上下一致？",
        "Slide at least one place. What is the shortest slide that agrees left of the line?"
    );
    Task::dial(prompt, (line - board.border(line)) as i64, 1..=line as i64)
        .hint(say!(
            "一位一位地滑。只看竖线左边，逐列对照上下两个字符。",
            "Slide one place at a time. Check each column left of the line."
        ))
        .reply(
            0,
            say!(
                "不滑动就还是刚才那一趟。至少要滑一位。",
                "With no slide, nothing has changed. Slide at least one place."
            ),
        )
        .when_wrong(move |given| {
            let slide = amount(given, line).filter(|&slide| slide > 0)?;
            Some(match board.conflict(slide, line) {
                Some(column) => say!(
                    "位置 {at} 上面是 {above}，下面是 {below}，不一致。",
                    "At position {at}, {above} is above and {below} is below.",
                    at = board.at(column),
                    above = board.letter(column),
                    below = board.letter(column - slide)
                ),
                None => say!(
                    "滑到这里确实没有冲突，但不用滑这么远就已经一致了。",
                    "Nothing disagrees here, but a shorter slide agrees too."
                ),
            })
        })
}

/// The pattern as the learner has slid it. It is marked once they have pressed Enter.
pub fn slid_row(board: Board, line: usize, moment: Moment) -> Row {
    let slide = moment.count_up_to(line).unwrap_or(0);
    let label = say!("右滑 {slide}", "slide {slide}");
    match moment.phase {
        Phase::Trying => board.placed(label, slide),
        _ => board.checked(label, slide, line, Mark::Border),
    }
}

/// An entry of next, worked out from the part of the pattern before it.
pub fn next_entry(board: Board, j: usize) -> Task {
    let (part, border, at) = (board.piece(0..j), board.border(j), board.at(j));
    let mut task = entry(board, Table::Next, j)
        .hint(say!(
            "T[{at}] 前面的子串是 {part}。先找它的最长相等前后缀。",
            "The part before T[{at}] is {part}. First find its longest border."
        ))
        .hint(say!(
            "最长相等前后缀长 {border}。跳过 T 开头的 {border} 个字符，下一个位置是几？",
            "Its longest border has length {border}. Skip that many characters of T. Which position comes next?"
        ));
    if board.border(j + 1) != border {
        task = task.reply(
            board.at(board.border(j + 1)),
            say!(
                "是不是把 T[{at}] 也算进去了？它失配了，只看它前面的 {part}。",
                "Did you include T[{at}]? It has failed. Look only at {part}, before it."
            ),
        );
    }
    task.picture(move |moment| {
        let mut figure = board.pattern_over([]);
        figure.rows[1] = figure.rows[1].clone().marked_at(j, Mark::Mismatch);
        if moment.is_solved() {
            let start = j - border;
            figure.rows.push(board.checked(say!("右滑后", "slid"), start, j, Mark::Border));
            figure.rows.push(board.ruler(say!("新的 j", "new j"), start));
        }
        vec![with_line(figure, j)]
    })
}

/// The learner types a table, but for its first `known` entries, and sees each land in its cell.
pub fn fill_table(board: Board, table: Table, known: usize, above: Vec<Row>) -> Task {
    let (name, wanted) = (table_name(table), board.values(table)[known..].to_vec());
    let count = wanted.len();
    let prompt = match known {
        0 => say!("请写出整个 {name} 表。", "Give the whole {name} table."),
        _ => say!("请填出剩下的 {count} 格。", "Fill in the other {count} cells."),
    };
    let right = wanted.clone();
    Task::typed(prompt, Answer::Entries(wanted.clone()))
        .when_wrong(move |given| table_fault(board, table, known, given.numbers()))
        .picture(move |moment| {
            let typed = table_entries(moment.typed, count).or_else(|| entries_so_far(moment.typed));
            let typed = typed.unwrap_or_default();
            let wrong = first_difference(&right, &typed).filter(|_| moment.phase == Phase::Wrong);
            let mut row = board.row_so_far(table, known);
            row.cells.extend((0..count).map(|index| match typed.get(index) {
                Some(entry) if wrong == Some(index) => Cell::text(entry, Mark::Mismatch),
                Some(entry) => Cell::text(entry, Mark::Pointer),
                None => Cell::gap(),
            }));
            vec![board.pattern_over(above.iter().cloned().chain([row])).into()]
        })
}

/// The likely cause of a wrong table, or else where to look again.
fn table_fault(board: Board, table: Table, known: usize, given: &[i64]) -> Option<Prose> {
    let is = |values: Vec<i64>| values[known..] == *given;
    let right = board.values(table);
    let j = known + first_difference(&right[known..], given)?;
    let (at, name, before) = (board.at(j), table_name(table), board.before());
    let slipped = |slip: TableSlip| is(slip.values(table, &board.pattern(), board.base));
    let lengths = Table::Next.values(&board.pattern(), Base::Zero);
    Some(match table {
        Table::Next
            if board.base == Base::One
                && is(lengths.iter().map(|&length| length.max(0)).collect()) =>
        {
            say!(
                "这些是最长相等前后缀的长度。next 是它后面的那个位置，还要加 1。",
                "These are the lengths of the borders. next is the position after the border, so add 1."
            )
        }
        Table::Next if is(board.values(Table::Prefix)) => say!(
            "这是 PM 表。还要整行右移一格{plus_one}，第一格填 {before}。",
            "That is the PM table. Move it one cell right{plus_one}, and put {before} first.",
            plus_one = if board.base == Base::One {
                say!("，各加 1", ", add 1 to each")
            } else {
                Prose::default()
            }
        ),
        Table::Next | Table::Nextval if is(table.values(&board.pattern(), board.base.other())) => {
            say!(
                "每一项都差 1。这里的下标从 {first} 开始，第一项是 {before}。",
                "Every entry is off by 1. Positions here count from {first}, and the first entry is {before}.",
                first = board.at(0)
            )
        }
        Table::Next | Table::Nextval if j == 0 => {
            say!("第一项总是 {before}。", "The first entry is always {before}.")
        }
        Table::Nextval if is(board.values(Table::Next)) => say!(
            "这还是 next。T[j] 与 T[next[j]] 相同的那些项要改。",
            "That is still next. Change the entries where T[j] is the same as T[next[j]]."
        ),
        Table::Nextval if slipped(TableSlip::OneHop) => say!(
            "看 j={at}：字符相同时要抄 nextval[k]，而不是 next[k]。",
            "Look at j={at}. When the characters are the same, copy nextval[k], and not next[k]."
        ),
        Table::Nextval => say!(
            "第一处错误在 j={at}。T[{at}] 与 T[{k}] 相同吗？",
            "The first wrong entry is at j={at}. Is T[{at}] the same as T[{k}]?",
            k = board.values(Table::Next)[j]
        ),
        _ if slipped(TableSlip::NoOverlap) => say!(
            "看 j={at}：前缀和后缀是可以重叠的。",
            "Look at j={at}. The prefix and the suffix may overlap."
        ),
        Table::Next if board.base == Base::One => say!(
            "第一处错误是 next[{at}]。求出 {part} 的最长相等前后缀的长度，再加 1。",
            "The first wrong entry is next[{at}]. Take the length of the longest border of {part}, and add 1.",
            part = board.piece(0..j)
        ),
        _ => say!(
            "第一处错误是 {name}[{at}]。再看看 {part} 的最长相等前后缀。",
            "The first wrong entry is {name}[{at}]. Look again for the longest border of {part}.",
            part = board.piece(0..if table == Table::Next { j } else { j + 1 })
        ),
    })
}

/// The comparisons of each pass, as a sum.
pub fn sum_of_passes(board: Board, algorithm: Algorithm) -> String {
    joined(board.passes(algorithm).iter().map(|pass| pass.comparisons), " + ")
}
