//! The tables that other books call next, and how to tell which one is meant.

use super::board::Board;
use super::tasks::fill_table;
use crate::explain::block::Block;
use crate::explain::demo::Demo;
use crate::explain::figure::{Mark, Row};
use crate::lessons::Lesson;
use crate::messages::Prose;
use crate::quiz::answer::Answer;
use crate::strings::Base;
use crate::strings::matching::Table;
use crate::text::joined;
use crate::tutor::Choice::{Right, Wrong};
use crate::tutor::{Step, Task};

pub const LESSON: Lesson = Lesson {
    id: "conventions",
    title: || say!("别的书里的 next", "The tables in other books"),
    on_exam_route: true,
    steps,
    checks: &["which-table", "failure-table", "next-base-0"],
};

/// Several of its tables begin alike.
pub(super) const LOOKALIKE: &str = "aabab";

fn steps(base: Base) -> Vec<Step> {
    let (board, lookalike) = (Board::of_pattern("abaab", base), Board::of_pattern(LOOKALIKE, base));
    vec![
        other_base(board),
        partial_match(board.in_base(Base::Zero)),
        failure(board.in_base(Base::Zero)),
        extra_entry(board),
        first_entries(lookalike.in_base(Base::One)),
        whole_example(lookalike.in_base(Base::Zero)),
        summary(lookalike),
    ]
}

fn name(table: Table, base: Base) -> Prose {
    match table {
        Table::Prefix => say!("部分匹配值（PM）", "PM"),
        Table::Failure => say!("失效函数", "failure"),
        _ => say!(
            "{name}（下标从 {first} 开始）",
            "{name}, counting from {first}",
            name = table.name(),
            first = base.first()
        ),
    }
}

fn row(board: Board, table: Table, base: Base) -> Row {
    Row::numbers(name(table, base), &table.values(&board.pattern(), base))
}

fn written(board: Board, table: Table, base: Base) -> String {
    joined(table.values(&board.pattern(), base), " ")
}

fn other_base(board: Board) -> Step {
    let (own, other) = (board.base, board.base.other());
    let (ours, theirs) = (own.first(), other.first());
    let answer = Answer::Entries(Table::Next.values(&board.pattern(), other));
    Step::new("other-base", say!("下标的起点不同", "Counting from another start"))
        .show(say!(
            "同一个模式串，不同的书会给出不同的“next 数组”。它们都没有错，只是约定不同。\n第一种差别是下标。我们从 {ours} 开始，有的书从 {theirs} 开始。next 的值是位置，所以也跟着变。",
            "For one pattern, different books print different tables, and call each of them next. None is \
             wrong. They follow different conventions.\nWe count positions from {ours}, and some books count \
             from {theirs}. The entries of next are positions, so they change too."
        ))
        .ask(
            Task::typed(say!("下标从 {theirs} 开始的书，会把这个 next 写成什么？", "How does a book that counts from {theirs} write this table?"), answer)
                .hint(say!("每一项指的还是同一个字符。我们叫它位置 {ours}，那本书叫它位置 {theirs}。", "Each entry still points to the same character. What we call position {ours}, that book calls {theirs}."))
                .reply(written(board, Table::Next, own), say!("这是我们的写法。每一项都要换成那本书的位置。", "That is our own table. Turn each entry into that book's position."))
                .when_wrong(|_| Some(say!("每一项都改变同样多，第一项也不例外。", "Every entry changes by the same amount, the first one too.")))
                .because(say!("每一项都差 1，nextval 也是这样。下标从 0 开始的 next，有的书叫特征向量。", "Every entry differs by 1. The same goes for nextval."))
                .picture(move |moment| {
                    let positions = Row::positions(say!("那本书的 j", "that book's j"), 0..board.pattern().len(), other);
                    let theirs = (moment.is_solved()).then(|| row(board, Table::Next, other));
                    vec![board.pattern_over([row(board, Table::Next, own), positions].into_iter().chain(theirs)).into()]
                }),
        )
}

fn partial_match(board: Board) -> Step {
    let not_next = || {
        say!(
            "用这种表时，查的是失配的那一格：j = next[j]。",
            "With that table, a program looks up the cell that failed: j = next[j]."
        )
    };
    let choices = [
        Wrong(name(Table::Next, Base::Zero), not_next()),
        Right(name(Table::Prefix, Base::Zero)),
        Wrong(name(Table::Nextval, Base::Zero), not_next()),
    ];
    let j = board.pattern().len() - 1;
    let (length, border, cell) = (board.border(j), board.piece(0..board.border(j)), j - 1);
    let mut figure = board.pattern_over([
        Row::numbers("\"next\"", &board.values(Table::Prefix)).marked_at(cell, Mark::Focus)
    ]);
    figure.rows[1] = figure.rows[1].clone().marked_at(j, Mark::Mismatch);
    Step::new("partial-match", say!("名字叫 next，其实未必是", "Called next, but is it?"))
        .show(say!("网上很多程序的下标从 0 开始，失配时这样写：", "Many programs on the web count from 0, and do this at a mismatch:"))
        .show(Block::Code("j = next[j-1];".into()))
        .show(figure)
        .show(say!(
            "比如 T[{j}] 失配，它查的是前一格，j 变成 {length}。（j = 0 时失配不查表，只让 i 加 1。）",
            "When T[{j}] fails, it looks one cell before the mismatch, and j becomes {length}. (At j = 0 there is no such cell, so it just adds 1 to i.)"
        ))
        .ask(
            Task::pick(say!("这个“next”其实是我们的哪张表？", "Which of our tables is this \"next\" really?"), choices)
                .hint(say!("哪张表的每一格，把这一格自己的字符也算在内？", "In which table does a cell include its own character?"))
                .because(say!(
                    "查到的是相等前后缀 {border} 的长度。下标从 0 开始时，长为 L 的前缀后面正好是位置 L，所以长度可以直接当 j 用，不必加 1。\n这张表也叫前缀函数、prefix、LPS 或 π。",
                    "It finds the length of the border {border}. Counting from 0, the character after a border of length L is at position L. So the length serves as j, with no + 1.\nThis table is also called the prefix function, LPS or pi."
                )),
        )
}

fn failure(board: Board) -> Step {
    let lengths = written(board, Table::Prefix, board.base);
    Step::new("failure", say!("失效函数", "The failure function"))
        .show(say!(
            "还有的书不记最长相等前后缀的长度，而是记那个前缀的最后一个字符的下标，从 0 数起。长度 2 记作 1，长度 1 记作 0，没有就记作 -1。\n这张表叫失效函数（failure）。",
            "Some books do not record the length of the border. They record where that prefix ends, \
             counting from 0. Length 2 becomes 1, length 1 becomes 0, and no border becomes -1.\nThis table \
             is the failure function."
        ))
        .ask(
            fill_table(board, Table::Failure, 0, vec![board.table_row(Table::Prefix)])
                .hint(say!("每一格都由它正上方的 PM 得到，不用移动。", "Each cell comes from the PM right above it. Nothing moves sideways."))
                .reply(lengths, say!("那是长度。每一项还要减 1。", "Those are the lengths. Take 1 off each."))
                .reply(written(board, Table::Next, Base::Zero), say!("那是把 PM 右移了一格。这里不移动，只减 1。", "That is PM moved one cell right. Here nothing moves. Just take 1 off."))
                .because(say!("失效函数就是 PM 的每一项减 1。", "The failure function is PM with 1 taken off every entry.")),
        )
}

fn extra_entry(board: Board) -> Step {
    let length = board.pattern().len();
    let (whole, border, at) = (board.piece(0..length), board.border(length), board.at(length));
    let right = board.at(border);
    Step::new("extra-entry", say!("多出来的一项", "One entry too many"))
        .show(say!(
            "有的书里，next 比模式串多一项。多出的那一项在 T 的末尾之后，求法不变：看它前面的子串，也就是整个 T。",
            "In some books next has one more entry than T has characters. It stands after the end of T. \
             The rule is the same: look at the part before it, which is all of T."
        ))
        .ask(
            Task::dial(say!("next[{at}] 是多少？", "What is next[{at}]?"), right, board.before()..=at)
                .hint(say!("{whole} 的最长相等前后缀是什么？它后面是哪个位置？", "What is the longest border of {whole}? Which position follows it?"))
                .reply(right - 1, say!("要的是前缀后面的那个位置。", "We want the position after the border's prefix."))
                .because(say!(
                    "找到一处以后还要继续找时，就用这一项。题目没有要求时，不要写它。",
                    "It says where to go on after a match, when every occurrence is wanted. Leave it out \
                     unless a question asks for it."
                ))
                .picture(move |moment| {
                    let mut figure = board.pattern_over([board.row_asking(Table::Next, length, moment)]);
                    figure.rows[0] = Row::positions("j", 0..length + 1, board.base);
                    vec![figure.into()]
                }),
        )
}

fn first_entries(board: Board) -> Step {
    let start = joined(&board.values(Table::Prefix)[..2], " ");
    let pattern = board.piece(0..board.pattern().len());
    let also = |table: Table| {
        say!(
            "有可能。可是{other} 的头两项也是 {start}。",
            "It may be. But {other} begins with {start} too.",
            other = if table == Table::Prefix {
                say!("它的 PM", "its PM")
            } else {
                say!("它的 next", "its next")
            }
        )
    };
    let choices = [
        Wrong(name(Table::Next, Base::One), also(Table::Prefix)),
        Wrong(name(Table::Prefix, Base::One), also(Table::Next)),
        Right(say!("只看这两项还不能确定", "These two entries do not settle it")),
    ];
    Step::new("first-entries", say!("只看开头够不够", "Is the start of a table enough?"))
        .show(say!(
            "拿到一本新书，怎样知道它用的是哪张表？只看开头两项，似乎是个省事的办法。\n某本书给出 {pattern} 的表，开头是 {start}。",
            "How can you tell which table a new book means? It is tempting to look at just the first two \
             entries.\nOne book's table for {pattern} begins with {start}."
        ))
        .ask(
            Task::pick(say!("这是哪张表？", "Which table is it?"), choices)
                .hint(say!("把 {pattern} 的 PM 和 next 的头两项都算出来看看。", "Work out the first two entries of both PM and next for {pattern}."))
                .because(say!(
                    "两张表开头相同，后面才不一样。看第一项是 -1 还是 0，只能排除一部分。要确定是哪张表，还得往后看。",
                    "The two tables begin alike, and differ only later. The first entry, 0 or -1, rules some \
                     tables out. To be sure of one, you need more."
                ))
                .picture(move |moment| {
                    let rows = [Table::Next, Table::Prefix].map(|table| row(board, table, Base::One).marked(0..2, Mark::Focus));
                    vec![board.pattern_over(rows.into_iter().filter(|_| moment.is_solved())).into()]
                }),
        )
}

fn whole_example(board: Board) -> Step {
    let not_it = |table: Table| {
        Wrong(
            name(table, Base::Zero),
            say!(
                "那张表是 {values}，与书上的不同。",
                "That table is {values}, which is not what the book has.",
                values = written(board, table, Base::Zero)
            ),
        )
    };
    let choices =
        [not_it(Table::Next), not_it(Table::Nextval), Right(name(Table::Failure, Base::Zero))];
    let book = Row::numbers(say!("书上的表", "the book"), &board.values(Table::Failure));
    Step::new("whole-example", say!("可靠的办法", "What does work"))
        .show(say!(
            "最可靠的是读书上的定义。如果只有例子，就自己求出这个模式串的 PM，再把整行拿来对照：是原样，是减了 1，是右移了一格，还是右移后又加了 1？都不是，再试 nextval。",
            "Best of all, read the book's definition. If it gives only an example, work out PM for that \
             pattern yourself, and compare the whole row. Is it the same, 1 less, moved one cell right, or moved with 1 added? If none of these fits, try nextval."
        ))
        .show(board.pattern_over([board.table_row(Table::Prefix), book]))
        .ask(
            Task::pick(say!("这本书用的是哪张表？", "Which table does this book use?"), choices)
                .hint(say!("逐列比较两行数，它们相差多少？", "Compare the two rows, column by column. By how much do they differ?"))
                .because(say!(
                    "每一项都是 PM 减 1。如果有两张表都对得上，说明这个例子分不出它们，要再找一个例子，或者看程序。",
                    "Every entry is PM minus 1. If two tables both fit, that example cannot tell them apart. \
                     Find another example, or read the book's code."
                )),
        )
}

fn summary(board: Board) -> Step {
    let line = |table: Table, base: Base, rule: Prose| {
        vec![name(table, base), written(board, table, base).into(), rule]
    };
    let improved = || say!("修正上一行", "the row above, improved");
    Step::new("summary", say!("六张表，同一个想法", "Six tables, one idea"))
        .show(say!(
            "这些表都来自最长相等前后缀。会求 PM，就能推出其余每一张。以 {pattern} 为例：",
            "All these tables come from the longest borders. From PM you can get every other. Here they are for {pattern}.",
            pattern = board.piece(0..board.pattern().len())
        ))
        .show(Block::Grid(vec![
            vec![say!("表", "table"), say!("各项", "entries"), say!("求法", "how to get it")],
            line(Table::Prefix, Base::One, say!("最长相等前后缀的长度", "the lengths of the borders")),
            line(Table::Failure, Base::One, say!("PM 减 1", "PM minus 1")),
            line(Table::Next, Base::Zero, say!("PM 右移一格，开头补 -1", "move PM right, put -1 first")),
            line(Table::Nextval, Base::Zero, improved()),
            line(Table::Next, Base::One, say!("PM 右移一格再加 1，开头补 0", "move PM right, add 1, put 0 first")),
            line(Table::Nextval, Base::One, improved()),
        ]))
        .show(say!(
            "严蔚敏的教材用最后两行。考试时以题目的约定为准。本程序的每道题都会说明用的是哪张表。",
            "Yan Weimin's textbook uses the last two rows. In an exam, follow the question. Every question \
             in this tutor says which table it means."
        ))
        .live(say!("对照任意模式串的六张表", "see all six for any pattern"), Demo::Table { pattern: board.pattern(), method: None, entry: 0 })
}
