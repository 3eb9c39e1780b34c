//! The questions that exams ask about a search, and the rules by which they count.

use super::board::{Board, with_line};
use super::tasks::{fill_table, position, sum_of_passes};
use crate::explain::figure::{Cell, Figure, Mark, Row};
use crate::lessons::Lesson;
use crate::quiz::answer::Answer;
use crate::strings::Base;
use crate::strings::matching::Algorithm::{Brute, Kmp};
use crate::strings::matching::{Options, Search, Table};
use crate::text::joined;
use crate::tutor::{Step, Task};

pub const LESSON: Lesson = Lesson {
    id: "counting",
    title: || say!("考试怎么问、怎么数", "Counting as exams do"),
    on_exam_route: true,
    steps,
    checks: &["kmp-count", "resume-past-sentinel", "longest-slide"],
};

const PATTERN: &str = "abaabc";

fn steps(base: Base) -> Vec<Step> {
    let board = Board::new("abaabaabcabaabc", PATTERN, base);
    let sliding = Board::of_pattern("aabaab", base);
    let overlapping = Board::new("abababba", "abab", base);
    vec![
        table_first(board),
        comparisons(board),
        loops(Board::new("acabaabc", PATTERN, base)),
        the_question_s_base(Board::new("abaabaabacaca", PATTERN, base)),
        slide(sliding),
        slide_past(sliding),
        longest_slide(sliding),
        every_occurrence(overlapping),
        after_a_match(overlapping),
    ]
}

fn table_first(board: Board) -> Step {
    Step::new("table-first", say!("先把表写出来", "First, write the table"))
        .show(say!(
            "考试常问三件事：比较了多少次，失配后 i 和 j 是多少，T 滑了多远。\n不论问哪一件，第一步都是写出模式串的表。",
            "Exams like to ask three things: how many comparisons are made, what i and j are after a \
             mismatch, and how far T slides.\nFor each of them, begin by writing the pattern's table."
        ))
        .ask(
            fill_table(board, Table::Next, 0, Vec::new())
                .hint(say!(
                    "第一格是 {before}。其余每格看它前面的子串，找最长相等前后缀。",
                    "The first cell is {before}. For each other, find the longest border of the part before it.",
                    before = board.before()
                ))
                .because(say!("下面几步都用这个模式串。", "The next few steps use this pattern.")),
        )
}

fn comparisons(board: Board) -> Step {
    let (passes, counts, sum) = (board.passes(Kmp), board.counts(Kmp), sum_of_passes(board, Kmp));
    let (total, reused) = (counts.comparisons as i64, passes[1].reused as i64);
    let (failed, to) = (board.at(passes[0].last_j()), board.at(passes[1].reused));
    Step::new("comparisons", say!("比较了多少次", "How many comparisons?"))
        .show(say!(
            "拿 S 的一个字符和 T 的一个字符比，算一次，相同或失配都算。右滑后跳过的字符不算，求 next 时的比较也不算。请在纸上一趟一趟地写。",
            "Each test of a character of S against one of T counts once, equal or not. Characters that \
             are skipped after a slide do not count, nor does building next. Write out the passes on paper."
        ))
        .show(board.pattern_over([board.table_row(Table::Next)]))
        .ask(
            Task::number(say!("用 KMP 查找，到匹配成功为止，共比较多少次？", "How many comparisons does KMP make until T is found?"), total)
                .hint(say!("第 1 趟在 j={failed} 失配。next[{failed}] 是多少？", "Pass 1 fails at j={failed}. What is next[{failed}]?"))
                .hint(say!("第 2 趟从 T[{to}] 比起，一直比到 T 的末尾。", "Pass 2 begins comparing at T[{to}], and gets to the end of T."))
                .reply(total + reused, say!("第 2 趟开头的 {reused} 个字符已知相同，没有再比。", "The first {reused} characters of pass 2 are known to agree. They are not compared."))
                .reply(total - 1, say!("失配的那个 S[i] 比了两次：失配一次，右滑后又一次。", "The S[i] that fails is compared twice: at the mismatch, and again after the slide."))
                .reply(board.counts(Brute).comparisons, say!("那是朴素匹配的次数。KMP 的 i 不回溯。", "That is the count for brute force. In KMP, i does not go back."))
                .reply(counts.passes, say!("那是趟数。", "That is the number of passes."))
                .because(say!("{sum} = {total}。找到第一处就停，S 后面的部分不用管。", "{sum} = {total}. The search stops at the first match, so the rest of S does not matter."))
                .picture(move |moment| vec![board.passes_figure(Kmp, if moment.is_solved() { usize::MAX } else { 0 }).into()]),
        )
}

fn loops(board: Board) -> Step {
    let (counts, before, sum) = (board.counts(Kmp), board.before(), sum_of_passes(board, Kmp));
    let (total, loops) = (counts.comparisons, counts.loops);
    Step::new("loops", say!("j={before} 的那一步算不算", "Does the step at j={before} count?"))
        .show(say!(
            "这里第 2 趟在 T 的第一个字符失配，j 变成 {before}。接着循环又转了一圈，只把 i 和 j 加 1，然后才开始第 3 趟。",
            "Here pass 2 fails at the first character of T, and j becomes {before}. The loop then takes \
             one turn that only adds 1 to i and j. After that, pass 3 begins."
        ))
        .show(board.all_passes(Kmp))
        .ask(
            Task::number(say!("字符一共比较了多少次？", "How many times are two characters compared?"), total as i64)
                .hint(say!("j={before} 的那一圈，有没有拿两个字符来比？", "In the turn with j={before}, are any two characters compared?"))
                .reply(loops, say!("j={before} 的那一圈没有比较字符，不算。", "The turn with j={before} compares no characters, so it does not count."))
                .reply(total - 1, say!("第 2 趟虽然只有一个字符，也比较了一次。", "Pass 2 is short, but it does make one comparison."))
                .because(say!(
                    "{sum} = {total}。j={before} 的那一步不算比较，也不算一趟。\n少数题目问的是循环执行的次数，那就要算上它，共 {loops} 次。",
                    "{sum} = {total}. The step at j={before} is neither a comparison nor a pass.\nA few \
                     papers ask for the turns of the loop instead. Then it does count, which makes {loops}."
                )),
        )
        .live(say!("单步执行，看计数怎样变化", "step through it, and watch the count"), board.stepper(Kmp))
}

/// This step counts from 0 in either base, as the question that it quotes does.
fn the_question_s_base(own: Board) -> Step {
    let board = own.in_base(Base::Zero);
    let advice = match own.base {
        Base::One => say!(
            "我们的表从 1 开始，所以先把 i 和 j 各加 1，照常算，再把结果各减 1。",
            "Our table counts from 1. So add 1 to i and j, work as usual, and then take 1 off both results."
        ),
        Base::Zero => say!(
            "我们的表也从 0 开始，可以直接用。",
            "So does our table, which we can use as it is."
        ),
    };
    let j = board.passes(Kmp)[0].last_j();
    let (to, part, number) = (board.border(j), board.piece(0..j), j + 1);
    Step::new("the-base", say!("先看清下标从几开始", "Which way does the question count?"))
        .show(say!(
            "题目不一定告诉你下标从 0 还是从 1 开始，要自己看出来。\n有一道题说：“第一次失配时，i = j = {j}。”可是图中失配的是第 {number} 个字符，可见它从 0 开始。{advice}",
            "A question may not say whether positions count from 0 or from 1. Suppose that it says: \"At the first mismatch, i = j = {j}.\" In the picture, counting from 1 would put that mismatch at {number}. So the question counts from 0. {advice}",
            advice = advice
        ))
        .show(own.pattern_over([own.table_row(Table::Next)]))
        .ask(
            Task::typed(say!("按这道题的数法，下一次比较时 i 和 j 各是多少？", "Counting as this question does, what are i and j at the next comparison?"), board.pointers(j, to))
                .hint(say!("失配时 i 不动。j 要查表中第 {number} 个字符那一列。", "At a mismatch i stays. For j, look in the table under character number {number}."))
                .hint(say!("{part} 的最长相等前后缀长 {to}。跳过 {to} 个字符，从 0 数起，下一个是几？", "The longest border of {part} has length {to}. Counting from 0, which position follows it?"))
                .reply(board.pointers(j, to + 1).text(), say!("这道题的下标从 0 开始，不要加 1。", "This question counts from 0, so do not add 1."))
                .reply(board.pointers(j + 1, to + 1).text(), say!("那是下标从 1 开始的答案。", "That is the answer when positions count from 1."))
                .reply(board.pointers(j + 1, to).text(), say!("失配时 i 不动。", "At a mismatch, i stays."))
                .reply(board.pointers(1, 0).text(), say!("那是朴素匹配的做法。", "That is what brute force does."))
                .because(say!(
                    "下标从 0 开始时，i、j 和 next 都比从 1 开始时小 1。比较次数和滑动距离则不受影响。",
                    "Counting from 0 makes i, j and next all 1 less than counting from 1. It changes \
                     neither the comparisons nor the slides."
                ))
                .picture(move |moment| {
                    let mut figure = board.text_over([board.checked("T", 0, j + 1, Mark::Matched)]);
                    if moment.is_solved() {
                        figure.rows.push(board.checked(say!("右滑后", "slid"), j - to, j, Mark::Border));
                        figure.rows.push(board.ruler("j", j - to));
                    } else {
                        figure.rows.remove(0);
                    }
                    vec![figure.into()]
                }),
        )
}

fn slides(board: Board) -> Vec<i64> {
    (0..).zip(board.values(Table::Nextval)).map(|(j, entry)| board.at(j) - entry).collect()
}

/// T failing at `j` against a text that is known only up to there, and the whole of T slid to `start`.
fn slid(board: Board, j: usize, start: usize, ruler: Row) -> Figure {
    let mut text = Row::chars("S", &board.pattern()[..j]);
    text.cells.push(Cell::text("?", Mark::Plain));
    let copy =
        Row { start, ..Row::chars(say!("右滑 {start}", "slide {start}"), &board.pattern()) };
    let mut figure = board.pattern_over([text, copy, ruler]);
    figure.rows[1] = figure.rows[1].clone().marked_at(j, Mark::Mismatch);
    figure.rows.insert(1, board.table_row(Table::Nextval));
    figure
}

fn slide(board: Board) -> Step {
    let j = board.pattern().len() - 1;
    let (at, to, slide) = (board.at(j), board.values(Table::Nextval)[j], slides(board)[j]);
    Step::new("slide", say!("滑了多远", "How far does T slide?"))
        .show(say!(
            "换一个模式串，这次用 nextval。图中的 ? 是 S[i]，它与 T[{at}] 失配，j 变成 {to}。原来是 T[{at}] 对着 ?，现在要换成 T[{to}] 对着它。",
            "Here is a new pattern, with nextval. The ? is S[i]. It differs from T[{at}], so j becomes {to}. T[{to}] has to move into the column of the ?, where T[{at}] was."
        ))
        .ask(
            Task::dial(say!("T 向右滑了几位？", "How many places does T slide?"), slide, 1..=j as i64)
                .hint(say!("一位一位地滑，直到 T[{to}] 来到 ? 的正下方。", "Slide until T[{to}] is under the ?."))
                .reply(to, say!("那是新的 j，不是滑动的距离。", "That is the new j, and not the slide."))
                .reply(at - board.values(Table::Next)[j], say!("那是用 next 的结果。这里用的是 nextval。", "That is the slide with next. Here we use nextval."))
                .because(say!("滑动距离就是 j 减少的量：j - nextval[j] = {at} - {to} = {slide}。用 next 时，滑动距离是 j - next[j]。", "The slide is what j loses: j - nextval[j] = {at} - {to} = {slide}. With next, the slide is j - next[j]."))
                .picture(move |moment| {
                    let start = moment.count_up_to(j).unwrap_or(0);
                    let ruler = Row { start, ..board.ruler(say!("新的 j", "new j"), 0) };
                    vec![slid(board, j, start, ruler).into()]
                }),
        )
}

fn slide_past(board: Board) -> Step {
    let j = 3;
    let (at, before, slide) = (board.at(j), board.before(), slides(board)[j]);
    let taken = if before < 0 { format!("({before})") } else { before.to_string() };
    Step::new("slide-past", say!("j 变成 {before} 时滑多远", "The slide when j becomes {before}"))
        .show(say!(
            "这次 T[{at}] 失配，而 nextval[{at}] = {before}。位置 {before} 是 T 前面的那个空位，在最下面一行画成 [{before}]。右滑 T，把这个空位滑到 ? 的正下方。",
            "This time T[{at}] fails, and nextval[{at}] = {before}. Position {before} is the empty place before T, drawn as [{before}] in the bottom row. Slide T until [{before}] is under the ?."
        ))
        .ask(
            Task::dial(say!("从原来的位置算起，T 一共要滑几位？", "From where it began, how many places does T slide in all?"), slide, 1..=board.pattern().len() as i64 - 1)
                .hint(say!("T 的第一个字符要滑到 ? 的右边一列。", "The first character of T has to get one column past the ?."))
                .reply(slide - 1, say!("这时 ? 下面是 T 的第一个字符，它注定失配。", "That puts the first character of T under the ?, where it is bound to fail."))
                .because(say!(
                    "整个 T 都滑过了失配的字符，随后 i 前进一位，去和 T 的第一个字符比。公式照样适用：{at} - {taken} = {slide}。",
                    "All of T has passed the character that failed. Then i moves on, to meet the first character of T. The formula still holds: {at} - {taken} = {slide}."
                ))
                .picture(move |moment| {
                    let start = moment.count_up_to(board.pattern().len() - 1).unwrap_or(1).max(1);
                    let mut ruler = Row { start: start - 1, ..board.ruler(say!("新的 j", "new j"), 0) };
                    ruler.cells.insert(0, Cell::text(before, Mark::Focus));
                    vec![slid(board, j, start, ruler).into()]
                }),
        )
}

fn longest_slide(board: Board) -> Step {
    let (slides, before) = (slides(board), board.before());
    let (longest, last) = (slides.iter().copied().max().unwrap_or(0), slides[slides.len() - 1]);
    Step::new("longest-slide", say!("最远能滑多远", "The longest slide"))
        .show(say!(
            "题目也会问：不论在哪里失配，T 一次最远能滑几位？对每一列都算一次 j - nextval[j]。",
            "A question may ask for the longest slide that any mismatch can cause. Work out \
             j - nextval[j] for every column."
        ))
        .ask(
            Task::number(say!("最长的滑动距离是多少？", "What is the longest slide?"), longest)
                .hint(say!("nextval 是 {before} 的那几列也要算。", "Include the columns where nextval is {before}."))
                .reply(last, say!("最后一列不一定滑得最远。nextval 是 {before} 的那几列也要算。", "The last column need not slide furthest. Include those where nextval is {before}."))
                .reply(slides.len(), say!("没有哪一列能滑这么远。逐列算一算。", "No column slides that far. Work out each one."))
                .because(say!(
                    "滑得最远的不一定是最后一列，所以每一列都要算。",
                    "The last column need not slide furthest, so work out every one."
                ))
                .picture(move |moment| {
                    let worked = (moment.is_solved()).then(|| Row::numbers(say!("滑动距离", "slide"), &slides));
                    vec![board.pattern_over([board.table_row(Table::Nextval)].into_iter().chain(worked)).into()]
                }),
        )
}

fn every_occurrence(board: Board) -> Step {
    let options = Options { all: true, ..Kmp.into() };
    let offsets = Search::unchecked(&board.text(), &board.pattern(), options).run().offsets;
    let at: Vec<i64> = offsets.iter().map(|&offset| board.at(offset)).collect();
    let (length, first) = (board.pattern().len(), at[0]);
    let (pattern, listed) = (board.piece(0..length), joined(&at, ", "));
    Step::new("every-occurrence", say!("找出所有出现的位置", "Finding every occurrence"))
        .show(say!(
            "到现在为止，我们找到第一处就停。有的题目要求找出 T 的每一次出现。",
            "So far we have stopped at the first match. Some questions want every place where T occurs."
        ))
        .ask(
            Task::typed(say!("{pattern} 出现在 S 的哪些位置？", "At which positions does {pattern} occur in S?"), Answer::Positions { at, absent: board.before() })
                .hint(say!("两次出现可以共用一些字符。", "Two occurrences may share some characters."))
                .reply(first, say!("还有一处，它和第一处有重叠。", "There is another, which overlaps the first."))
                .because(say!(
                    "位置是 {listed}，重叠的也算。程序怎样才能不漏掉第二处？",
                    "They are {listed}. Overlapping ones count. How can a program find the second?"
                ))
                .picture(move |moment| {
                    let shown = offsets.iter().filter(|_| moment.is_solved());
                    vec![board.text_over(shown.map(|&start| board.placed("T", start))).into()]
                }),
        )
}

fn after_a_match(board: Board) -> Step {
    let length = board.pattern().len();
    let border = board.border(length);
    let (i, to, piece) = (board.at(length), board.at(border), board.piece(0..border));
    Step::new("after-a-match", say!("找到以后，接着找", "Going on after a match"))
        .show(say!(
            "我们的程序找到一处就返回。要找出全部，就得改一改：记下位置，i 不动，像失配时那样右滑 T。\n这时已匹配的部分是整个 T。",
            "Our program returns at the first match. To find them all, change it: note the position, keep i, and slide T as at a mismatch.\nThis time the matched part is the whole of T."
        ))
        .ask(
            position(say!("第一处找到后 i={i}。j 应该变成几？", "After the first match, i={i}. What should j become?"), board, border, length)
                .hint(say!("整个 T 的最长相等前后缀是什么？它后面是哪个位置？", "What is the longest border of the whole of T? Which position follows it?"))
                .reply(board.at(0), say!("从头比起，就会漏掉与第一处重叠的那一处。", "Starting afresh would miss the occurrence that overlaps the first."))
                .reply(to - 1, say!("这个位置还在相等前后缀里面。要的是它后面那个。", "That position is still inside the border. We want the one after it."))
                .because(say!("T 的最长相等前后缀 {piece} 已知相同，从它后面的 T[{to}] 接着比，就找到了第二处。", "The longest border of T, {piece}, is known to agree. Going on from T[{to}] finds the second occurrence."))
                .picture(move |moment| {
                    let mut figure = board.text_over([board.checked("T", 0, length, Mark::Matched)]);
                    if moment.is_solved() {
                        figure.rows.push(board.checked(say!("右滑后", "slid"), length - border, length, Mark::Border));
                        figure.rows.push(board.ruler("j", length - border));
                    }
                    vec![with_line(figure, length)]
                }),
        )
}
