//! The learner discovers how far a pattern may slide, and only then meets the names for it.

use super::board::{Board, covered, with_line};
use super::tasks::{
    amount, fill_table, longest_border, not_the_longest_border, slid_row, slide_to_agree,
};
use super::{PATTERN, TEXT};
use crate::explain::block::Block;
use crate::explain::figure::{Figure, Mark, Row};
use crate::lessons::Lesson;
use crate::messages::Prose;
use crate::quiz::answer::Answer;
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Table};
use crate::text::quoted;
use crate::tutor::Choice::{Right, Wrong};
use crate::tutor::{Phase, Step, Task};
use std::ops::Range;

pub const LESSON: Lesson = Lesson {
    id: "borders",
    title: || say!("失配后，T 可以滑多远", "How far can the pattern slide?"),
    on_exam_route: true,
    steps,
    checks: &["border-is", "prefix-overlap", "why-longest"],
};

fn steps(base: Base) -> Vec<Step> {
    let board = Board::new(TEXT, PATTERN, base);
    let matched = board.passes(Algorithm::Brute)[0].last_j();
    vec![
        near_miss(board, matched),
        known(board, matched),
        slide_one(board, matched),
        slide(board, matched),
        prefix(board, matched),
        suffix(board, matched),
        pairs(board, matched),
        not_a_mirror(base),
        which(board, matched),
        nothing_missed(board, matched),
        overlap(Board::of_pattern("ababab", base)),
        no_border(board),
        partial_match(board),
        look_up(board),
        whole_table(Board::of_pattern("abaaba", base)),
    ]
}

/// The text as far as it has matched, a line, and some rows under it.
fn known_part_over(board: Board, matched: usize, rows: impl IntoIterator<Item = Row>) -> Block {
    let mut figure = board.text_over(rows);
    figure.rows[1] = covered(figure.rows[1].clone(), matched..board.text().len());
    with_line(figure, matched)
}

fn slid_by(slide: usize) -> Prose {
    say!("右滑 {slide}", "slide {slide}")
}

fn near_miss(board: Board, matched: usize) -> Step {
    Step::new("near-miss", say!("差一点就成功的一趟", "A pass that nearly succeeds"))
        .show(say!(
            "接下来几课都用这个模式串 T。第一趟开头很顺利，快到末尾才失配。",
            "This pattern T will stay with us for several lessons. Its first pass goes well, and \
             fails only near the end."
        ))
        .show(board.text_over([board.checked("T", 0, matched + 1, Mark::Matched)]))
        .ask(
            Task::number(say!("失配之前，已经匹配了几个字符？", "How many characters matched before the mismatch?"), matched as i64)
                .hint(say!("数一数 [ ] 左边有几个字符。", "Count the characters to the left of [ ]."))
                .reply(matched + 1, say!("[ ] 里的字符失配了，不算。", "The one in [ ] did not match. Leave it out."))
                .because(say!(
                    "朴素匹配会让 i 回溯到 {restart}，把这些字符再读一遍。可是我们刚刚才读过它们。真的需要再读吗？",
                    "Brute force would now send i back to {restart}, and read these characters again. \
                     But we have only just read them. Do we really need to?",
                    restart = board.at(1)
                )),
        )
}

fn known(board: Board, matched: usize) -> Step {
    let asked = matched - 3;
    let (at, letter, part) = (board.at(asked), board.letter(asked), board.piece(0..matched));
    let was_equal = || {
        say!(
            "刚才 S[{at}] 和 T[{at}] 比较过，两者相同。看看 T[{at}] 是什么。",
            "S[{at}] was compared with T[{at}], and they were equal. Look at T[{at}]."
        )
    };
    let choices = [
        Wrong(board.letter(0).into(), was_equal()),
        Right(letter.into()),
        Wrong(
            say!("不再读一次 S 就无法知道", "We cannot know without reading S again"),
            was_equal(),
        ),
    ];
    Step::new("known", say!("不看 S，还知道什么", "What we know without looking"))
        .show(say!(
            "把 S 盖住，在失配的位置前面画一条竖线。\n我们只记得一件事：竖线左边的 {matched} 个字符都匹配上了。",
            "Cover S up, and draw a line just before the mismatch.\nWe remember only one thing: all \
             {matched} characters left of the line matched."
        ))
        .ask(
            Task::pick(say!("S[{at}] 是什么字符？", "Which character is S[{at}]?"), choices)
                .hint(say!("“匹配上了”就是上下两个字符相同。", "To match means that the two characters in a column are the same."))
                .because(say!(
                    "竖线左边的 S 一定就是 {part}，也就是 T 的前 {matched} 个字符。这一段不用再读，看 T 就知道。",
                    "Left of the line, S has to be {part}, the first {matched} characters of T. We \
                     never need to read that part again. T tells us what it is."
                ))
                .picture(move |moment| {
                    let mut figure = board.text_over([board.placed("T", 0).marked(0..matched, Mark::Matched)]);
                    let from = if moment.is_solved() { matched } else { 0 };
                    figure.rows[1] = covered(figure.rows[1].clone(), from..board.text().len());
                    vec![with_line(figure, matched)]
                }),
        )
}

fn slide_one(board: Board, matched: usize) -> Step {
    let at = board.at(board.conflict(1, matched).unwrap_or(1));
    let choices = [
        Wrong(
            say!("有可能，要看竖线右边是什么", "Perhaps. It depends on what is right of the line"),
            say!(
                "先看竖线左边：位置 {at} 上下相同吗？",
                "Look left of the line first. Do the two characters at position {at} agree?"
            ),
        ),
        Right(say!("不可能，竖线左边已经不一致了", "No. It already disagrees left of the line")),
    ];
    Step::new("slide-one", say!("右滑一位，值得试吗", "Is a slide of one worth trying?"))
        .show(say!(
            "竖线左边是已经知道的，右边还不知道。朴素匹配的下一趟，是把 T 右滑一位。",
            "We know what is left of the line, and not what is right of it. The next pass of brute \
             force slides T one place."
        ))
        .ask(
            Task::pick(
                say!("T 在这个位置有可能匹配成功吗？", "Could T match in this place?"),
                choices,
            )
            .hint(say!(
                "只要有一列上下不同，这一趟就一定失败。",
                "One column that disagrees is enough to make a pass fail."
            ))
            .because(say!(
                "位置 {at} 上下不同，这一趟注定失败。我们没有再读 S，就排除了它。",
                "Position {at} disagrees, so this pass is bound to fail. We have ruled it out \
                     without reading S again."
            ))
            .picture(move |moment| {
                let row = match moment.phase {
                    Phase::Trying => board.placed(slid_by(1), 1),
                    _ => board.checked(slid_by(1), 1, matched, Mark::Border),
                };
                vec![known_part_over(board, matched, [row])]
            }),
        )
}

fn slide(board: Board, matched: usize) -> Step {
    let border = board.border(matched);
    let (slide, piece) = (matched - border, board.piece(0..border));
    Step::new("slide", say!("滑到第一个有希望的位置", "Slide to the first place with a chance"))
        .show(say!(
            "现在由你来滑。不滑是不行的：那一趟刚刚在竖线右边失配了。\n竖线左边只要有一列上下不同，这个位置就可以排除。",
            "Now you slide T. It cannot stay at slide 0, which has just failed right of the line. If any column left of the line disagrees, that place is ruled out."
        ))
        .ask(
            slide_to_agree(board, matched)
                .because(say!(
                    "更短的滑动都被排除了，可以一次右滑 {slide} 位。\n( ) 里的 {piece} 已知是相同的，不必再比。直接从竖线右边接着比就行，i 不用回溯！",
                    "Every shorter slide is ruled out, so T can slide {slide} places at once.\nThe \
                     characters in ( ), {piece}, are known to agree, and need no comparing. We can go \
                     on right of the line. i does not have to go back!"
                ))
                .picture(move |moment| vec![known_part_over(board, matched, [slid_row(board, matched, moment)])]),
        )
}

/// The matched part, and under it one piece from each place that is given.
fn pieces_of(
    board: Board,
    matched: usize,
    pieces: impl Iterator<Item = Range<usize>>,
    label: Prose,
) -> Figure {
    let pattern = board.pattern();
    let whole = Row::chars(say!("已匹配", "matched"), &pattern[..matched]);
    let row = |piece: Range<usize>| Row {
        start: piece.start,
        ..Row::chars(label.clone(), &pattern[piece])
    };
    [whole].into_iter().chain(pieces.map(row)).collect::<Vec<_>>().into()
}

fn prefix(board: Board, matched: usize) -> Step {
    let (part, piece) = (board.piece(0..matched), board.piece(0..board.border(matched)));
    let choices = [
        Wrong(
            board.piece(1..5).into(),
            say!("它不是从第一个字符开始的。", "It does not begin at the first character."),
        ),
        Right(board.piece(0..5).into()),
        Wrong(
            part.as_str().into(),
            say!(
                "这是整个串。前缀要比整个串短。",
                "That is the whole string. A prefix has to be shorter."
            ),
        ),
    ];
    Step::new("prefix", say!("前缀", "Prefixes"))
        .show(say!(
            "刚才为什么能对上？因为已匹配的 {part} 以 {piece} 开头，又以 {piece} 结尾。我们给“开头”和“结尾”起个名字。\n\
             从第一个字符开始的一段，叫做前缀。在这里，整个串本身不算。",
            "Why did that slide agree? Because the matched part, {part}, begins with {piece} and also \
             ends with {piece}. Let us give such pieces names.\nA piece that begins at the first \
             character is a prefix. Here the whole string does not count as one."
        ))
        .show(pieces_of(board, matched, (1..=3).map(|length| 0..length), say!("前缀", "a prefix")))
        .ask(
            Task::pick(say!("下面哪一个也是它的前缀？", "Which of these is another of its prefixes?"), choices)
                .hint(say!("从最左边的字符读起，在末尾之前停下。", "Read from the leftmost character, and stop before the end."))
                .because(say!("它共有 {count} 个前缀，长度从 1 到 {count}。", "It has {count} prefixes, of lengths 1 to {count}.", count = matched - 1)),
        )
}

fn suffix(board: Board, matched: usize) -> Step {
    let slide = matched - board.border(matched);
    let mut slid = board.text_over([board.checked(slid_by(slide), slide, matched, Mark::Border)]);
    slid.rows[1] = covered(slid.rows[1].clone(), matched..board.text().len())
        .marked(slide..matched, Mark::Border);
    let backwards: Vec<char> =
        board.pattern()[matched - 5..matched].iter().rev().copied().collect();
    let choices = [
        Wrong(
            quoted(&backwards).into(),
            say!(
                "这是长度为 5 的前缀。后缀要取最后 5 个字符，仍然从左往右读。",
                "That is the prefix of length 5. Take the last 5 characters, and read them from left to right."
            ),
        ),
        Wrong(
            board.piece(matched - 6..matched - 1).into(),
            say!("它没有到达最后一个字符。", "It does not reach the last character."),
        ),
        Right(board.piece(matched - 5..matched).into()),
    ];
    Step::new("suffix", say!("后缀", "Suffixes"))
        .show(say!(
            "到最后一个字符结束的一段，叫做后缀。整个串本身同样不算。",
            "A piece that ends at the last character is a suffix. Again, the whole string does not count."
        ))
        .show(pieces_of(board, matched, (1..=3).map(|length| matched - length..matched), say!("后缀", "a suffix")))
        .ask(
            Task::pick(say!("长度为 5 的后缀是哪一个？", "Which is its suffix of length 5?"), choices)
                .hint(say!("取最后 5 个字符，顺序不变。", "Take the last 5 characters, in the order in which they stand."))
                .because(say!(
                    "再看右滑后的图。T 那一行的 ( ) 里，是已匹配部分的前缀；S 那一行的 ( ) 里，是它的后缀。上下一致，就是这个前缀等于这个后缀。",
                    "See the slide again. In the slid row, ( ) holds a prefix of the matched part. In the row of S, ( ) holds a suffix. The slide agrees when the two are equal."
                ))
                .then_show(with_line(slid, matched)),
        )
}

fn pairs(board: Board, matched: usize) -> Step {
    let ends =
        move |length: usize| (board.piece(0..length), board.piece(matched - length..matched));
    let equal: Vec<i64> = (1..matched)
        .filter(|&length| ends(length).0 == ends(length).1)
        .map(|length| length as i64)
        .collect();
    let header = vec![say!("长度", "length"), say!("前缀", "prefix"), say!("后缀", "suffix")];
    let row = |length: usize| {
        vec![length.to_string().into(), ends(length).0.into(), ends(length).1.into()]
    };
    let longest = board.border(matched);
    let (long, short) = (board.piece(0..longest), board.piece(0..board.border(longest)));
    Step::new("pairs", say!("相等的前缀和后缀", "A prefix that is also a suffix"))
        .show(say!("把 {part} 的前缀和后缀按长度排在一起：", "Here are all the prefixes and suffixes of {part}, by length.", part = board.piece(0..matched)))
        .show(Block::Grid([header].into_iter().chain((1..matched).map(row)).collect()))
        .ask(
            Task::typed(say!("在哪些长度上，前缀和后缀相等？", "At which lengths are the prefix and the suffix equal?"), Answer::Sequence(equal))
                .written_as(say!("从小到大写，用空格隔开。", "Smallest first, with blanks between."))
                .hint(say!("逐行对照左右两个串。相等的不止一行。", "Compare the two strings in each row. More than one row is equal."))
                .when_wrong(move |given| {
                    let lengths = given.numbers().iter().filter_map(|&length| usize::try_from(length).ok());
                    let mut listed = lengths.filter(|length| (1..matched).contains(length));
                    Some(match listed.find(|&length| ends(length).0 != ends(length).1).map(ends) {
                        Some((prefix, suffix)) => say!("{prefix} 和 {suffix} 不相等。", "{prefix} and {suffix} are not equal."),
                        None => say!("请把表中相等的每一行都写上，从小到大。", "Give every row of the table that is equal, smallest first."),
                    })
                })
                .because(say!(
                    "{short} 和 {long} 既是前缀又是后缀，叫做相等前后缀。其中最长的 {long}，叫做最长相等前后缀。",
                    "A prefix that is also a suffix is called a border. This string has two, {short} \
                     and {long}. Its longest border is {long}."
                )),
        )
}

/// The main example reads the same backwards, so on it a search for symmetry happens to work.
fn not_a_mirror(base: Base) -> Step {
    let [mirrored, repeated] = ["abcba", "abcab"].map(|text| Board::of_pattern(text, base));
    let (start, end) = (mirrored.piece(0..2), mirrored.piece(3..5));
    let (symmetric, other) = (mirrored.piece(0..5), repeated.piece(0..5));
    let differ = || {
        say!(
            "{symmetric} 的前缀是 {start}，后缀是 {end}。它们对称，但不相等。",
            "{symmetric} begins with {start} and ends with {end}. They mirror each other, but are not equal."
        )
    };
    let choices = [
        Wrong(symmetric.as_str().into(), differ()),
        Right(other.as_str().into()),
        Wrong(say!("两个都有", "Both"), differ()),
    ];
    let row = |board: Board| [0..5, 0..2, 3..5].map(|piece| board.piece(piece).into()).to_vec();
    let header = vec![say!("串", "string"), say!("前缀", "prefix"), say!("后缀", "suffix")];
    Step::new("not-a-mirror", say!("相等，还是对称", "Equal, or mirrored?"))
        .show(say!(
            "刚才那个串碰巧左右对称，容易让人以为“两头对称”就是相等前后缀。用两个新的串检验一下。",
            "That string happens to read the same backwards. So it may seem that a border is where the two ends mirror each other. Test that on two new strings."
        ))
        .ask(
            Task::pick(say!("哪个串有长度为 2 的相等前后缀？", "Which has a border of length 2?"), choices)
                .hint(say!("写出头两个字符和最后两个字符，都从左往右写。", "Write down the first two characters and the last two, both from left to right."))
                .because(say!(
                    "如果按对称来判断，这两个串都会判断错。T 只会平移，不会翻转，所以前缀和后缀都从左往右读：{start} 不等于 {end}。",
                    "Looking for a mirror gets both strings wrong. T slides, and never turns round. So read both pieces from left to right: {start} is not {end}."
                ))
                .then_show(Block::Grid(vec![header, row(mirrored), row(repeated)])),
        )
}

fn which(board: Board, matched: usize) -> Step {
    let long = board.border(matched);
    let short = board.border(long);
    let (near, far, found) = (matched - long, matched - short, board.at(board.found()));
    let option = |border: usize| {
        say!(
            "用 {piece}，右滑 {slide} 位",
            "Use {piece}, and slide {slide}",
            piece = board.piece(0..border),
            slide = matched - border
        )
    };
    let choices = [
        Wrong(
            option(short),
            say!(
                "揭开 S 看看：T 其实出现在位置 {found}。这一滑越过了它，而 T 不会再往回滑。",
                "See S uncovered: T occurs at position {found}. This slide has jumped over it, and T never slides back."
            ),
        ),
        Right(option(long)),
    ];
    Step::new("which", say!("两个都能对上，选哪个", "Two slides agree. Which one?"))
        .show(say!(
            "每个相等前后缀都给出一种滑法：右滑 T，让前缀移到原来后缀的位置。前后缀越短，滑得越远。滑得远，似乎更省事。",
            "Each border gives a slide: move T so that the prefix lands where the suffix was. The \
             shorter border slides further, which looks like less work."
        ))
        .ask(
            Task::pick(say!("哪一种滑法一定不会漏掉可能的匹配？", "Which slide can never jump over an occurrence of T?"), choices)
                .hint(say!("竖线右边还不知道。哪一种滑法不会跳过有希望的位置？", "We do not know what is right of the line. Which slide skips no place that has a chance?"))
                .because(say!(
                    "T 正好出现在位置 {found}。如果右滑 {far} 位，就把它漏掉了。\n所以要用最长的相等前后缀：它滑动的距离最短，最保险。",
                    "T occurs at position {found}. A slide of {far} would have jumped over it.\nSo \
                     always use the longest border. It gives the shortest slide, which is the safe one."
                ))
                .picture(move |moment| {
                    let row = |slide| board.checked(slid_by(slide), slide, matched, Mark::Border);
                    if moment.phase == Phase::Trying {
                        return vec![known_part_over(board, matched, [row(far), row(near)])];
                    }
                    let end = board.text().len();
                    let run = |slide| board.checked(slid_by(slide), slide, end, Mark::Matched).marked(slide..matched, Mark::Border);
                    let other = match moment.phase {
                        Phase::Solved => run(near),
                        _ => board.placed(say!("漏掉的", "missed"), board.found()),
                    };
                    vec![with_line(board.text_over([run(far), other]), matched)]
                }),
        )
}

fn nothing_missed(board: Board, matched: usize) -> Step {
    let (longest, tried) = (board.border(matched), 2);
    let (slide, needed, part) = (matched - longest, matched - tried, board.piece(0..matched));
    Step::new("nothing-missed", say!("这样会不会漏掉", "Could that miss a match too?"))
        .show(say!(
            "一次右滑 {slide} 位，中间的位置都跳过了。怎么知道它们都不行？拿右滑 {tried} 位来想一想。",
            "A slide of {slide} skips some places as well. How can we be sure that none of them \
             works? Think about a slide of {tried}."
        ))
        .show(known_part_over(board, matched, [board.placed(slid_by(tried), tried)]))
        .ask(
            Task::number(
                say!("假如这时竖线左边上下一致，{part} 就该有多长的相等前后缀？", "Suppose that this agreed left of the line. Then {part} would have a border of what length?"),
                needed as i64,
            )
            .hint(say!("数一数 T 有几个字符在竖线左边。", "Count the characters of T that are left of the line."))
            .reply(tried, say!("那是滑动的位数。要数的是 T 留在竖线左边的字符。", "That is the slide. Count the characters of T that are still left of the line."))
            .reply(longest, say!("那是实际的长度。这里问的是：假如右滑 {tried} 位能对上呢？", "That is its real border. But what if the slide of {tried} agreed?"))
            .because(say!(
                "可是最长的只有 {longest}，没有长 {needed} 的。滑得更近，就需要更长的相等前后缀，所以跳过的位置都不可能匹配。\n\
                 右滑位数 = 已匹配的长度 - 最长相等前后缀的长度，这里是 {matched} - {longest} = {slide}。",
                "But its longest border has length {longest}. Any shorter slide would need a longer \
                 border, and there is none. So nothing is missed.\nThe slide is the matched length \
                 minus the length of the longest border: {matched} - {longest} = {slide}."
            )),
        )
}

fn overlap(board: Board) -> Step {
    let (pattern, length) = (board.pattern(), board.pattern().len());
    let border = &pattern[..board.border(length)];
    let in_place = Figure::from(vec![
        Row::chars(say!("串", "string"), &pattern),
        Row::chars(say!("前缀", "prefix"), border),
        Row { start: length - border.len(), ..Row::chars(say!("后缀", "suffix"), border) },
    ]);
    Step::new("overlap", say!("自己找一找", "Find one yourself"))
        .show(say!(
            "换一个串试试。你给出一个长度，图中就把这个长度的后缀和前缀上下排在一起。",
            "Try another string. When you give a length, the picture puts the suffix and the prefix of that length one above the other."
        ))
        .ask(longest_border(board, length).then_show(in_place).because(say!(
            "前缀 {piece} 和后缀 {piece} 共用了中间的字符。这是允许的：前缀和后缀可以重叠。",
            "The prefix {piece} and the suffix {piece} share the middle characters. That is allowed: \
             they may overlap.",
            piece = board.piece(0..board.border(length))
        )))
}

fn no_border(board: Board) -> Step {
    let matched = 3;
    let part = board.piece(0..matched);
    Step::new("no-border", say!("失配得早一些呢", "An earlier mismatch"))
        .show(say!(
            "回到我们的 T。假设在另一个主串里，只匹配了 {part} 就失配了。",
            "Back to our pattern T. Suppose that in some other text only {part} has matched, and then \
             there is a mismatch."
        ))
        .ask(longest_border(board, matched).because(say!(
            "没有相等的前后缀，长度就记为 0。T 右滑 {matched} - 0 = {matched} 位，整个滑过已匹配的部分。i 仍然不用回溯。",
            "It has no border, and we call that length 0. T slides {matched} - 0 = {matched} places, \
             right past the matched part. i still does not go back."
        )))
}

fn partial_match(board: Board) -> Step {
    let j = 5;
    let (at, part, right) = (board.at(j), board.piece(0..j + 1), board.border(j + 1));
    Step::new("partial-match", say!("提前算好：部分匹配值", "Working it out in advance"))
        .show(say!(
            "已匹配的部分总是 T 开头的一段，与 S 无关。所以可以在查找之前，把每一段的答案都算好，列成表。\n\
             从 T 的开头到 T[j] 为止（含 T[j]），这一段的最长相等前后缀的长度，叫做部分匹配值，记作 PM[j]。",
            "The matched part is always a beginning of T, whatever S is. So we can work out every \
             case before the search, and keep a table.\nTake T from its start up to and including \
             T[j]. The length of its longest border is the partial match value, PM[j]."
        ))
        .ask(
            Task::dial(say!("PM[{at}] 是多少？", "What is PM[{at}]?"), right as i64, 0..=j as i64 + 1)
                .hint(say!("到 T[{at}] 为止是 {part}。它的开头和结尾有哪一段相同？", "Up to T[{at}] we have {part}. Which piece is both at its start and at its end?"))
                .when_wrong(move |given| Some(not_the_longest_border(board, j + 1, amount(given, j + 1)?)))
                .because(say!(
                    "{part} 的最长相等前后缀是 {border}。图中已经填好了整张表。",
                    "The longest border of {part} is {border}. The picture now has the whole table.",
                    border = board.piece(0..right)
                ))
                .picture(move |moment| {
                    let row = match moment.phase {
                        Phase::Solved => board.table_row(Table::Prefix).marked_at(j, Mark::Focus),
                        _ => board.row_asking(Table::Prefix, j, moment),
                    };
                    vec![board.pattern_over([row]).into()]
                }),
        )
}

fn look_up(board: Board) -> Step {
    let matched = board.pattern().len() - 1;
    let (border, at, last) = (board.border(matched), board.at(matched), board.at(matched - 1));
    let slide = matched - border;
    let mut figure = board.pattern_over([board.table_row(Table::Prefix)]);
    figure.rows[1] = figure.rows[1].clone().marked_at(matched, Mark::Mismatch);
    Step::new("look-up", say!("查表，决定滑多远", "Using the table"))
        .show(say!(
            "某一趟里，前 {matched} 个字符都匹配了，T[{at}] 失配。这次不用找前后缀，查表就行。\n右滑位数 = 已匹配的长度 - 已匹配部分的最长相等前后缀的长度。",
            "In some pass {matched} characters match, and then T[{at}] fails. This time, use the table.\nThe slide is the matched length minus the length of that part's longest border."
        ))
        .show(with_line(figure, matched))
        .ask(
            Task::number(say!("T 应该右滑几位？", "How many places should T slide?"), slide as i64)
                .hint(say!("已匹配的部分到哪一格为止？查那一格的 PM。", "At which cell does the matched part end? Take the PM of that cell."))
                .reply(matched - board.border(matched + 1), say!("T[{at}] 没有匹配上，不能查它那一格。要查最后一个匹配上的字符。", "T[{at}] did not match, so its cell is not the one. Look under the last character that matched."))
                .reply(slide + 1, say!("匹配上的是 {matched} 个字符，失配的 T[{at}] 不算。", "Only {matched} characters matched. T[{at}] failed, and does not count."))
                .reply(matched + 1 - board.border(matched + 1), say!("T[{at}] 没有匹配上。已匹配的是 {matched} 个字符，要查的是 PM[{last}]。", "T[{at}] did not match. The matched part has {matched} characters, so look up PM[{last}]."))
                .reply(border, say!("查对了格子。还要用已匹配的长度减去它。", "That is the right cell. Now take it from the matched length."))
                .because(say!(
                    "查的是失配位置的前一格：PM[{last}] = {border}，右滑 {matched} - {border} = {slide} 位。\n如果第一个字符就失配，就没有格子可查。这种情况留到下一课。",
                    "Look one cell before the mismatch: PM[{last}] = {border}, and {matched} - {border} = {slide}.\nIf the very first character fails, there is no such cell. The next lesson deals with that."
                )),
        )
}

fn whole_table(board: Board) -> Step {
    let start = |length| board.piece(0..length);
    Step::new("whole-table", say!("自己填一张表", "A table of your own"))
        .show(say!(
            "换一个模式串。依次看 {one}、{two}、{three}……，写下每一段的最长相等前后缀的长度。\n单个字符没有前缀和后缀，所以第一格总是 0。",
            "Here is a new pattern. Take {one}, then {two}, then {three}, and so on. Write down the \
             length of the longest border of each.\nOne character alone has no border, so the first \
             cell is always 0.",
            one = start(1),
            two = start(2),
            three = start(3)
        ))
        .ask(
            fill_table(board, Table::Prefix, 0, Vec::new())
                .hint(say!("每一格只看从开头到这一格的那一段，后面的先遮住。", "For each cell, cover the characters after it, and compare the two ends of what is left."))
                .because(say!(
                    "这张表只和模式串有关，对任何主串都适用。有的书和题目把它叫做 prefix 表。",
                    "This one table serves for every text. Some books and questions call it the prefix table."
                )),
        )
}
