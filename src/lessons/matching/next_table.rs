//! What next means, and how to fill it in by hand.

use super::board::{Board, with_line};
use super::tasks::{fill_table, next_entry, position, slid_row, slide_to_agree};
use super::{PATTERN, TEXT};
use crate::explain::block::Block;
use crate::explain::figure::{Mark, Row};
use crate::explain::tables::borders_figure;
use crate::lessons::Lesson;
use crate::messages::Prose;
use crate::strings::Base;
use crate::strings::matching::{Algorithm, Table};
use crate::text::joined;
use crate::tutor::Choice::{Right, Wrong};
use crate::tutor::{Phase, Step, Task};

pub const LESSON: Lesson = Lesson {
    id: "next-table",
    title: || say!("next 数组的含义与手算", "The next table, by hand"),
    on_exam_route: true,
    steps,
    checks: &["next-depends", "second-entry", "next-textbook"],
};

fn steps(base: Base) -> Vec<Step> {
    let (board, alone) = (Board::new(TEXT, PATTERN, base), Board::of_pattern(PATTERN, base));
    let matched = board.passes(Algorithm::Kmp)[0].last_j();
    let bad_start = Board::new("cabbaabbabc", PATTERN, base);
    vec![
        go_on(board, matched),
        name(alone, matched),
        no_border(alone),
        first_character(bad_start),
        before_the_pattern(bad_start),
        last_cells(alone),
        from_partial_match(alone),
        on_paper(Board::of_pattern("abcdabd", base)),
        in_symbols(alone, matched),
        definition(alone),
        whole_table(Board::of_pattern("ababaab", base)),
    ]
}

/// The position after a border of length L.
fn after_border(base: Base) -> &'static str {
    if base == Base::One { "L + 1" } else { "L" }
}

fn go_on(board: Board, matched: usize) -> Step {
    let (border, length) = (board.border(matched), board.pattern().len());
    let (start, at, to) = (matched - border, board.at(matched), board.at(border));
    let why = match board.base {
        Base::One => say!(
            "前 {border} 个字符不必再比，该比的是第 {to} 个：{border} + 1 = {to}。下一步的公式里，长度要“加 1”，就是这么来的。",
            "The first {border} characters need no comparing, so number {to} is next: {border} + 1 = {to}. \
             That is why the formula of the next step adds 1 to a length."
        ),
        Base::Zero => say!(
            "前 {border} 个字符不必再比。它们的下标是 0 到 {last}，所以接着该比下标 {to}，正好等于这个长度。下标从 1 开始的书，这里要加 1。",
            "The first {border} characters need no comparing. They are at 0 to {last}, so we go on at {to}, which equals their number. Books that count from 1 have to add 1 here.",
            last = to - 1
        ),
    };
    Step::new("go-on", say!("滑完以后，从哪里接着比", "After the slide, where do we go on?"))
        .show(say!(
            "上一课里，S[{at}] 与 T[{at}] 失配。已匹配部分的最长相等前后缀是 {piece}，我们把 T 右滑了 {start} 位。\n\
             程序并不真的移动 T。它让 i 留在 {at}，只把 j 改小，效果和右滑一样。",
            "In the last lesson S[{at}] and T[{at}] differed. The longest border of the matched part \
             was {piece}, and we slid T {start} places.\nA program does not really move T. It leaves \
             i at {at} and makes j smaller, which has the same effect.",
            piece = board.piece(0..border)
        ))
        .ask(
            position(say!("接下来 S[{at}] 该和 T[j] 比较。j 是多少？", "S[{at}] is now compared with T[j]. What is j?"), board, border, length)
                .hint(say!("S[{at}] 紧挨在竖线右边。它的正下方是 T 的哪个位置？", "S[{at}] is just right of the line. Which position of T is under it?"))
                .reply(to - 1, say!("它在 ( ) 里，已知相同。要比的是它后面那个。", "That one is in ( ), and is known to agree. We want the one after it."))
                .reply(board.at(0), say!("不用从头比，( ) 里的字符已知相同。", "There is no need to start again. The characters in ( ) are known to agree."))
                .reply(at, say!("那是滑动之前的 j。", "That was j before the slide."))
                .because(why)
                .picture(move |moment| {
                    let mut ruler = board.ruler("j", start);
                    if let Some(j) = moment.offset_among(length, board.base) {
                        ruler = ruler.marked_at(start + j, Mark::Focus);
                    }
                    let mut figure = board.text_over([board.checked("T", start, matched, Mark::Border), ruler]);
                    figure.rows[0].label = "i".into();
                    vec![with_line(figure, matched)]
                }),
        )
}

fn name(board: Board, matched: usize) -> Step {
    let j = 6;
    let (border, rule) = (board.border(j), after_border(board.base));
    let (part, piece, at, to) =
        (board.piece(0..j), board.piece(0..border), board.at(j), board.at(border));
    Step::new("name", say!("这个新的 j，就叫 next[j]", "The new j is called next[j]"))
        .show(say!(
            "T[j] 失配后，下一个该比的位置记作 next[j]。你刚才求出了 next[{known}] = {value}。\n\
             求法是：看 T[j] 前面的子串。若它的最长相等前后缀长为 L，前 L 个字符就不必再比，所以 next[j] = {rule}。这只和 T 有关，用不到 S。",
            "When T[j] fails, the position to try next is called next[j]. You have just found that \
             next[{known}] = {value}.\nLook at the part before T[j]. If its longest border has length L, \
             then L characters need no comparing, so next[j] = {rule}. This needs only T, and not S.",
            known = board.at(matched),
            value = board.at(board.border(matched))
        ))
        .ask(
            next_entry(board, j)
                .reply(to - 1, say!("这个位置还在前缀里面，不必再比。要的是前缀后面的那个位置。", "That position is still inside the prefix that agrees. We want the position after that prefix."))
                .because(say!(
                    "{part} 的最长相等前后缀是 {piece}，L = {border}，所以 next[{at}] = {to}。",
                    "The longest border of {part} is {piece}. So L = {border}, and next[{at}] = {to}."
                )),
        )
}

fn no_border(board: Board) -> Step {
    let j = 3;
    let (part, at, first, letter) = (board.piece(0..j), board.at(j), board.at(0), board.letter(j));
    Step::new("no-border", say!("再求一项", "Another entry"))
        .show(say!("这次失配的是 T[{at}]。同样，只看竖线左边的子串。", "This time T[{at}] fails. Again, look only at the part left of the line."))
        .ask(
            next_entry(board, j)
                .reply(board.before(), say!(
                    "next 只看竖线左边，不管失配的是什么字符，所以 T 的第一个字符仍要比一次。（这里它也是 {letter}，注定失配。以后学的 nextval 会省掉这一次。）",
                    "next looks only left of the line, and not at the character that failed. So T's first character still gets a try. (Here it is {letter} too, and will fail. Later, nextval will save that try.)"
                ))
                .because(say!(
                    "{part} 没有相等的前后缀，L = 0。没有字符可以跳过，就从 T 的第一个字符比起：next[{at}] = {first}。",
                    "{part} has no border, so L = 0. Nothing can be skipped, and we go on from the \
                     first character of T: next[{at}] = {first}."
                )),
        )
}

fn first_character(board: Board) -> Step {
    let (first, second) = (board.at(0), board.at(1));
    let choices = [
        Wrong(
            say!("S[{first}] 和 T[{first}]", "S[{first}] with T[{first}]"),
            say!(
                "这一对刚刚比过。再比还是失配，程序就永远停在这里了。",
                "That pair has just failed. It would fail again, and the program would never end."
            ),
        ),
        Right(say!("S[{second}] 和 T[{first}]", "S[{second}] with T[{first}]")),
        Wrong(
            say!("S[{second}] 和 T[{second}]", "S[{second}] with T[{second}]"),
            say!(
                "那等于把失配当成了相同。T 必须右滑。",
                "That would treat the mismatch as a match. T has to slide."
            ),
        ),
    ];
    Step::new("first-character", say!("第一个字符就失配", "When the first character fails"))
        .show(say!(
            "还剩一种特殊情况：T 的第一个字符就失配了。它前面什么也没有，T 里已经没有别的字符可以拿来再比了。",
            "One case is left. The very first character of T fails. Nothing has matched, and T has no \
             earlier character to try."
        ))
        .show(board.text_over([board.checked("T", 0, 1, Mark::Matched)]))
        .ask(
            Task::pick(say!("接下来该比较哪一对？", "Which pair should be compared next?"), choices)
                .hint(say!("T 不可能从 S[{first}] 开始。让它右滑一位看看。", "T cannot start at S[{first}]. Slide it one place."))
                .because(say!(
                    "S[{first}] 不可能是匹配的开头，只好放弃它。失配后需要 i 前进的，只有这一种情况。",
                    "No match can begin at S[{first}], so we give that character up. This is the only \
                     mismatch after which i has to move on."
                )),
        )
}

fn before_the_pattern(board: Board) -> Step {
    let (first, second, before) = (board.at(0), board.at(1), board.before());
    Step::new("before-the-pattern", say!("next[{first}] 是一个信号", "next[{first}] is a signal"))
        .show(say!(
            "把朴素匹配里回溯的那一行换成 j = next[j]，循环里就是这样两行：",
            "Put j = next[j] in place of the line where brute force goes back. The loop then holds these two lines:"
        ))
        .show(Block::Code("if (S[i] == T[j]) { ++i; ++j; }\nelse j = next[j];".into()))
        .show(say!(
            "现在 i={first}，我们想接着比 S[{second}] 和 T[{first}]，图中的 T 已经画在想要的位置上。可是第二行只能改 j。能让 i 前进的只有 ++i; ++j;，我们就借用它。",
            "Now i={first}, and we want to compare S[{second}] with T[{first}]. T is drawn where we want it. But the second line changes only j. Only ++i; ++j; moves i on, so let us borrow it."
        ))
        .ask(
            Task::number(say!("先把 j 设成几，执行 ++i; ++j; 以后才正好是 i={second}、j={first}？", "What must j be before ++i; ++j; so that it leaves i={second} and j={first}?"), before)
                .hint(say!("++j 会把 j 加 1。几加 1 等于 {first}？", "++j adds 1 to j. What number plus 1 makes {first}?"))
                .reply(first, say!("那样 j 会变成 {second}，T 的第一个字符就被跳过了。", "Then j would become {second}, and skip the first character of T."))
                .because(say!(
                    "所以规定 next[{first}] = {before}。T 没有位置 {before}，可以把它想成 T 前面的一个空位。\n程序只需多一个判断：看到 j={before}，就不作比较，直接把 i 和 j 都加 1。",
                    "So we set next[{first}] = {before}. Think of position {before} as an empty place just before T.\nThe program needs one more test: when j={before}, it compares nothing, and just adds 1 to both i and j."
                ))
                .picture(move |moment| {
                    let ruler = if moment.is_solved() { board.ruler_from_before("j", 1) } else { board.ruler("j", 1) };
                    let mut figure = board.text_over([board.placed("T", 1), ruler]);
                    figure.rows[0] = Row { label: "i".into(), ..figure.rows[0].clone() }.marked_at(0, Mark::Focus);
                    vec![figure.into()]
                }),
        )
}

fn last_cells(board: Board) -> Step {
    let (known, rule) = (7, after_border(board.base));
    let (first, second) = (board.at(0), board.at(1));
    Step::new("last-cells", say!("把表填完", "Finish the table"))
        .show(say!(
            "头两格对任何模式串都一样：next[{first}] = {before} 是规定；T[{second}] 前面只有一个字符，L = 0，所以 next[{second}] = {first}。\n\
             其余每一格：看它前面的子串，求出最长相等前后缀的长度 L，填 {rule}。",
            "The first two cells are the same for every pattern. next[{first}] = {before} is the signal. \
             Before T[{second}] is just one character, so L = 0 and next[{second}] = {first}.\nFor each \
             other cell, take the part before it, find the length L of its longest border, and write {rule}.",
            before = board.before()
        ))
        .ask(
            fill_table(board, Table::Next, known, Vec::new())
                .hint(say!(
                    "这三格前面的子串依次是 {one}、{two}、{three}。",
                    "The parts before these cells are {one}, {two} and {three}.",
                    one = board.piece(0..known), two = board.piece(0..known + 1), three = board.piece(0..known + 2)
                ))
                .hint(say!(
                    "它们的最长相等前后缀依次是 {one}、{two}、{three}。",
                    "Their longest borders are {one}, {two} and {three}.",
                    one = board.piece(0..board.border(known)), two = board.piece(0..board.border(known + 1)), three = board.piece(0..board.border(known + 2))
                ))
                .because(say!("这就是 T 的 next 数组。不论在哪里失配，查表就知道 j 该变成几。", "That is the next table of T. Wherever T fails, it tells us the new j.")),
        )
}

fn from_partial_match(board: Board) -> Step {
    let (j, added) = (8, board.at(0));
    let (lengths, at, right) =
        (board.values(Table::Prefix), board.at(j), board.values(Table::Next)[j]);
    let option = |back: usize, plus: i64| {
        let written =
            format!("next[j] = PM[j{}]{}", ["", "-1"][back], if plus == 1 { " + 1" } else { "" });
        match lengths[j - back] + plus {
            value if value == right => Right(written.into()),
            value => Wrong(
                written.into(),
                say!(
                    "试试 j={at}：这个式子得 {value}，而 next[{at}] = {right}。",
                    "Try j={at}. This gives {value}, but next[{at}] = {right}."
                ),
            ),
        }
    };
    let plus_one =
        if added == 1 { say!("，再各加 1", ", and add 1 to each") } else { Prose::default() };
    Step::new("from-pm", say!("next 与部分匹配值", "next and the partial match values"))
        .show(say!(
            "上一课的 PM 表记的也是最长相等前后缀的长度。把两张表放在一起看。",
            "The PM table of the last lesson holds the lengths of the longest borders too. Look at \
             the two tables together."
        ))
        .show(board.pattern_over([board.table_row(Table::Prefix), board.table_row(Table::Next)]))
        .ask(
            Task::pick(say!("除第一格外，哪个式子总是成立？", "Which formula holds for every cell but the first?"), [option(0, added), option(1, 0), option(1, 1)])
                .hint(say!("PM[j] 包含 T[j]，而 next[j] 只看 T[j] 前面的部分。", "PM[j] includes T[j]. next[j] looks only at the part before T[j]."))
                .because(say!(
                    "T[j] 前面的子串到 T[j-1] 为止，所以 L 就是 PM[j-1]。\n由 PM 求 next：整行右移一格{plus_one}，第一格填 {before}。",
                    "The part before T[j] ends at T[j-1], so L is PM[j-1].\nTo get next from PM, move \
                     the row one cell right{plus_one}. Put {before} in the first cell.",
                    plus_one = plus_one,
                    before = board.before()
                )),
        )
}

fn on_paper(board: Board) -> Step {
    let j = board.pattern().len() - 1;
    let (at, to) = (board.at(j), board.at(board.border(j)));
    Step::new("on-paper", say!("纸上的快捷方法", "The quick way on paper"))
        .show(say!(
            "考试时不必列出所有前后缀。求 next[j] 只要三步：\n1. 在 T[j] 前面画一条竖线。\n2. 在下面再写一遍 T，至少右滑 1 位，直到竖线左边上下一致，或者全部滑过竖线。\n3. 看下面那个 T：竖线右边第一个字符的下标是几，next[j] 就是几。\n我们来求这个新模式串的 next[{at}]。先做第 2 步。",
            "In an exam you need not list prefixes and suffixes. To find next[j]:\n1. Draw a line before T[j].\n2. Slide a copy of T, by one place or more, until it agrees left of the line or is all past it.\n3. Read the position in the copy that is just right of the line.\nWe want next[{at}] of this new pattern. First do part 2."
        ))
        .ask(
            slide_to_agree(board, j)
                .reply(to, say!("滑 {to} 位对不上。这里先问滑几位，还没有问 next[{at}] 的值。", "A slide of {to} does not agree. Give the slide first, and not yet next[{at}]."))
                .because(say!(
                    "紧挨竖线右边的，是下面那个 T 的位置 {to}，所以 next[{at}] = {to}。直接读出来就行，不用再加减。",
                    "Just right of the line is position {to} of the copy, so next[{at}] = {to}. You \
                     read it off, with nothing to add."
                ))
                .picture(move |moment| {
                    let mut ruler = board.ruler(say!("位置", "position"), moment.count_up_to(j).unwrap_or(0));
                    if moment.is_solved() {
                        ruler = ruler.marked_at(j, Mark::Focus);
                    }
                    vec![with_line(board.pattern_over([slid_row(board, j, moment), ruler]), j)]
                }),
        )
}

/// What the book asks of k.
fn equation(base: Base) -> &'static str {
    if base == Base::One { "T[1..k-1] = T[j-k+1..j-1]" } else { "T[0..k-1] = T[j-k..j-1]" }
}

fn in_symbols(board: Board, j: usize) -> Step {
    let (at, long, short) = (board.at(j), board.border(j), board.border(board.border(j)));
    let rule = after_border(board.base);
    let (length, start) =
        if board.base == Base::One { ("k-1", "j-(k-1) = j-k+1") } else { ("k", "j-k") };
    let span = move |from: usize, length: usize| {
        format!("T[{}..{}]", board.at(from), board.at(from + length) - 1)
    };
    Step::new("in-symbols", say!("用符号写相等前后缀", "A border, in symbols"))
        .show(say!(
            "T[a..b] 表示从位置 a 到 b 的一段。取一对相等的前后缀，把前缀后面的那个位置叫做 k，也就是我们的 {rule}。于是前缀和后缀的长度都是 {length}。\n后缀到 j-1 结束，所以从 {start} 开始。“前缀 = 后缀”就写成：",
            "T[a..b] is the piece from position a to b. Take a border, and write k for the position after its prefix: our {rule}. So its length is {length}.\nIts suffix ends at j-1, and so starts at {start}. \"prefix = suffix\" is:"
        ))
        .show(Block::Code(equation(board.base).into()))
        .ask(
            Task::dial(say!("取 j={at}。使两段相等的 k，最大是多少？", "Take j={at}. What is the largest k that makes the two pieces equal?"), board.at(long), board.at(1)..=at - 1)
                .hint(say!("换几个 k 试试，图中就是等号两边的那两段。", "Try some values of k. The picture shows the two sides of the equation."))
                .reply(board.at(short), say!("这个 k 满足等式，但不是最大的。", "That k fits the equation, but it is not the largest."))
                .when_wrong(move |given| Some(match board.base.offset(*given.numbers().first()?) {
                    Some(length) if (1..j).contains(&length) => say!("取这个 k 时，两段不相等。", "With that k, the two pieces are not equal."),
                    _ => say!("k 要大于 {first}，小于 j。", "k has to be more than {first}, and less than j.", first = board.at(0)),
                }))
                .because(say!(
                    "{prefix} = {suffix}，都是 {piece}。最大的 k 对应最长的相等前后缀，它就是 next[{at}]。",
                    "{prefix} = {suffix}: both are {piece}. The largest k gives the longest border, and is next[{at}].",
                    prefix = span(0, long), suffix = span(j - long, long), piece = board.piece(0..long)
                ))
                .picture(move |moment| {
                    let length = moment.offset_among(j, board.base).unwrap_or(0);
                    let mut sides = borders_figure(&board.pattern()[..j], length, moment.phase != Phase::Trying, board.base).rows.split_off(2);
                    if length > 0 {
                        (sides[0].label, sides[1].label) = (span(j - length, length).into(), span(0, length).into());
                    }
                    vec![with_line(board.pattern_over(sides), j)]
                }),
        )
}

fn formula(base: Base) -> Block {
    let (first, before, condition) = (base.first(), base.pointer(None), equation(base));
    Block::Code(say!(
        "j = {first} 时：     next[j] = {before}\n有这样的 k 时：next[j] = max {{ k | {first}<k<j 且 {condition} }}\n其他情况：     next[j] = {first}",
        "if j = {first}:       next[j] = {before}\nif some k fits: next[j] = max {{ k | {first}<k<j, {condition} }}\notherwise:      next[j] = {first}"
    ))
}

fn definition(board: Board) -> Step {
    let (first, j) = (board.at(0), 2);
    let (at, part) = (board.at(j), board.piece(0..j));
    let source = match board.base {
        Base::One => say!("下面是教材的定义。", "Here is the textbook's definition."),
        Base::Zero => say!(
            "教材的下标从 1 开始。下面是把它的定义改写成从 0 开始的样子。",
            "The textbook counts from 1. Here is its definition, rewritten to count from 0."
        ),
    };
    let choices = [
        Wrong(
            say!("第一行", "The first"),
            say!("第一行只管 j={first}。", "That line is only for j={first}."),
        ),
        Wrong(
            say!("第二行", "The second"),
            say!(
                "{part} 没有相等前后缀，所以在 {first}<k<j 的范围里，没有一个 k 满足等式。",
                "{part} has no border, so no k with {first}<k<j fits the equation."
            ),
        ),
        Right(say!("第三行", "The third")),
    ];
    let mut task = Task::pick(say!("T[{at}] 前面是 {part}。next[{at}] 由哪一行决定？", "The part before T[{at}] is {part}. Which line gives next[{at}]?"), choices)
                .hint(say!("每个满足等式的 k 都对应一个相等前后缀。{part} 有吗？", "Each k that fits stands for a border. Does {part} have one?"))
                .because(say!(
                    "所以 next[{at}] = {first}。这三行就是你已经做过的三种情况：第一个字符失配、有相等前后缀、没有相等前后缀。",
                    "So next[{at}] = {first}. The three lines are the three cases that you have met: the first character, a border, and no border."
                ));
    if board.base == Base::Zero {
        task = task
            .then_show(say!(
                "教材上印的是从 1 开始的写法：",
                "The textbook itself, counting from 1, prints:"
            ))
            .then_show(formula(Base::One));
    }
    Step::new("definition", say!("教材上的定义", "The definition in the book"))
        .show(source.then(say!(
            "{{ k | …… }} 读作“所有满足……的 k”，max 表示取其中最大的。\nk>{first} 是说前缀不能是空串，k<j 是说它不能是 T[j] 前面的整个子串。",
            "{{ k | ... }} means \"all the k for which ... holds\", and max takes the largest.\nk>{first} says that the border is not empty, and k<j that it is not the whole part before T[j]."
        )))
        .show(formula(board.base))
        .ask(task)
}

fn whole_table(board: Board) -> Step {
    let lengths = joined(board.values(Table::Prefix), " ");
    Step::new("whole-table", say!("自己求一个 next 数组", "A whole table of your own"))
        .show(say!(
            "用你喜欢的方法：找最长相等前后缀，由 PM 表右移，或者画竖线滑动。",
            "Use the way that you like best: find the borders, shift the PM table, or draw the line and slide."
        ))
        .ask(
            fill_table(board, Table::Next, 0, Vec::new())
                .hint(say!(
                    "头两格是 {before} 和 {first}。其余每格只看它前面的子串，前后缀可以重叠。",
                    "The first two cells are {before} and {first}. For the others, look at the part before the cell. Borders may overlap.",
                    before = board.before(),
                    first = board.at(0)
                ))
                .hint(say!("它的 PM 表是 {lengths}。", "Its PM table is {lengths}."))
                .because(say!("你已经会手算 next 了。下一课用它来完成一次完整的查找。", "You can now work out next by hand. In the next lesson you will search with it.")),
        )
}
