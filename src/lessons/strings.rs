//! What a string is. This is a newcomer's first minute, and all that matching takes for granted.

use super::Lesson;
use super::asking::{Replies, position_dial, right, wrong};
use super::drawing::{figure, label, laid_under, named, only, ruler, selected};
use super::running::integer;
use crate::explain::figure::{Cell, Mark, Row};
use crate::messages::Prose;
use crate::strings::substrings::substrings_by_length;
use crate::strings::{Base, chars};
use crate::text::{joined, quoted, quoted_str};
use crate::tutor::{Step, Task};

pub const LESSON: Lesson = Lesson {
    id: "strings",
    title: || say!("什么是串", "What a string is"),
    on_exam_route: true,
    steps,
    checks: &["empty-or-blank", "blank-counts", "no-empty"],
};

/// Whoever does not count the blank gets every length and position of this wrong.
const CITY: &str = "BEI JING";
const CLOSED_UP: &str = "BEIJING";
const WORD: &str = "JING";

fn steps(base: Base) -> Vec<Step> {
    vec![
        length(base),
        blanks(base),
        positions(base),
        equality(base),
        substring(),
        substring_position(base),
        first_occurrence(base),
        not_found(base),
        substrings_of_one_length(),
        all_substrings(),
        formula(),
        repeats(),
        summary(base),
    ]
}

fn position_of(piece: &str, text: &str, base: Base) -> i64 {
    integer(&format!("Index('{text}', '{piece}')"), base)
}

/// How many substrings are not empty, equal ones being counted each time.
fn substring_count(text: &str) -> i64 {
    substrings_by_length(&chars(text), false).iter().sum::<usize>() as i64
}

fn length(base: Base) -> Step {
    let n = integer(&format!("StrLength('{CITY}')"), base);
    let step = Step::new("length", say!("串和它的长度", "A string and its length")).show(say!(
        "一个名字、一句话，都是一些字符按顺序排成的一行。这样的一行字符叫做串，也叫字符串。\n我们把串写在引号里，再给它起个名字：S = '{CITY}'。空格看不见，所以图中把它画成 ␣。图中一格是一个字符。",
        "A name or a sentence is a row of characters in order. Such a row is called a string.\nWe write a string in quotes and give it a name: S = '{CITY}'. A blank cannot be seen, so pictures draw it as ␣. Each box below holds one character."
    ));
    let prompt = say!(
        "数一数，S 里有几个字符？输入数字，再按 Enter。答错也没关系。",
        "How many characters does S have? Type the number and press Enter. A wrong answer costs nothing."
    );
    let task = Task::number(prompt, n)
        .picture(|_| vec![figure([Row { boxed: true, ..named("S", &chars(CITY)) }])])
        .reply(
            n - 1,
            say!(
                "你只数了字母。中间的空格也是一个字符。",
                "You counted only the letters. The blank in the middle is a character too."
            ),
        )
        .reply_if(
            move |given| given.numbers() == [n + 1] || given.numbers() == [n + 2],
            say!(
                "两边的引号只表示串从哪里开始、到哪里结束，它们不属于这个串。",
                "The quotes only show where the string starts and ends. They are no part of it."
            ),
        )
        .reply(
            2,
            say!(
                "那是单词的个数。每个字母都是一个字符。",
                "That is the number of words. Each letter is a character."
            ),
        )
        .hint(say!("看着图一个一个数，␣ 也要数。", "Count along the picture, and count the ␣ too."))
        .because(say!(
            "串中字符的个数叫做串的长度。S 的长度是 {n}。字母、数字、标点、空格、汉字，每个都算一个字符。",
            "The number of characters is the string's length, so S has length {n}. A letter, a digit, a comma, a blank and a Chinese character each count as one."
        ));
    step.ask(task)
}

fn blanks(base: Base) -> Step {
    const BLANKS: &str = "   ";
    let n = integer(&format!("StrLength('{BLANKS}')"), base);
    let step = Step::new("blanks", say!("空串与空格串", "Empty, or only blanks")).show(say!(
        "下面两个串打印出来都看不见。A 的引号里什么也没有，B 的引号里只有空格。",
        "Neither of these strings shows anything when it is printed. A has nothing between its quotes, and B has only blanks."
    ));
    let task = Task::number(say!("B 的长度是多少？", "What is the length of B?"), n)
        .picture(|_| vec![Prose::from(format!("  A = ''\n  B = {}", quoted_str(BLANKS))).into()])
        .reply(
            0,
            say!(
                "B 打印出来是一片空白，但里面确实有字符：每个 ␣ 都是一个。",
                "B prints as nothing, but it does hold characters: each ␣ is one."
            ),
        )
        .reply(
            1,
            say!(
                "连在一起的空格也要一个一个地数。",
                "Blanks in a row are still counted one by one."
            ),
        )
        .hint(say!(
            "空格是字符。引号里有几个 ␣？",
            "A blank is a character. How many ␣ are between the quotes?"
        ))
        .because(say!(
            "A 一个字符也没有，叫做空串，长度是 0。B 只由空格组成，叫做空格串，长度就是空格的个数。空格串不是空串。",
            "A has no characters at all. It is the empty string, and its length is 0. B is a string of blanks, with one character for each blank. A string of blanks is not empty."
        ));
    step.ask(task)
}

fn positions(base: Base) -> Step {
    let (text, at) = (chars(CITY), position_of("N", CITY, base));
    let (first, other) = (base.first(), base.other().first());
    let step = Step::new("positions", say!("字符的位置", "Positions")).show(say!(
        "为了说清是哪一个字符，我们从左到右给字符编号，第一个编为 {first}。这个编号叫做字符的位置。你选中哪个位置，图中的方括号就移到哪里。",
        "To say which character we mean, we number them from left to right, starting at {first}. That number is the character's position. The brackets in the picture move to the position that you pick."
    ));
    let prompt = say!("字符 N 在哪个位置？", "At which position is the character N?");
    let task = position_dial(prompt, at, text.len(), base)
        .picture(move |now| {
            let pointed = only(now.offset_among(text.len(), base));
            vec![figure([ruler(text.len(), base), selected("S", &text, pointed)])]
        })
        .reply(
            at - 1,
            say!(
                "还差一位。别忘了空格也占一个位置。",
                "That is one short. Remember that the blank has a position too."
            ),
        )
        .otherwise(say!(
            "方括号里的不是 N，再移一移。",
            "The brackets are not on N. Move them again."
        ))
        .hint(say!("找到 N，读出它正上方的数。", "Find N, and read the number above it."))
        .because(say!(
            "这个字符记作 S[{at}]。这里位置（也叫下标）从 {first} 开始，有的书从 {other} 开始。做题前先看清是哪一种。",
            "We write this character as S[{at}]. Here positions count from {first}, and some books count from {other}. Always check which a question uses."
        ));
    step.ask(task)
}

fn equality(base: Base) -> Step {
    let (text, other) = (chars(CITY), chars(CLOSED_UP));
    let at = base.position(text.iter().zip(&other).take_while(|(a, b)| a == b).count());
    let step = Step::new("equality", say!("两个串相等", "Equal strings")).show(say!(
        "R = '{CLOSED_UP}' 和 S = '{CITY}' 读起来一样。它们相等吗？把两个串上下对齐，逐个字符比一比。",
        "R = '{CLOSED_UP}' sounds just like S = '{CITY}'. Are they equal? Line them up, and compare them character by character."
    ));
    let prompt =
        say!("从左往右比，第一处不同在哪个位置？", "From the left, where do they first differ?");
    let task = position_dial(prompt, at, other.len(), base)
        .picture(move |now| {
            let pointed = only(now.offset_among(other.len(), base));
            let rows = [selected("S", &text, pointed.clone()), selected("R", &other, pointed)];
            vec![figure([ruler(text.len(), base)].into_iter().chain(rows))]
        })
        .reply_below(
            at,
            say!(
                "这里上下两个字符相同，继续往右看。",
                "The two characters here are the same. Look further right."
            ),
        )
        .otherwise(say!(
            "它左边已经有一处不同了。空格也要参加比较。",
            "They already differ further left. A blank is compared like any other character."
        ))
        .hint(say!(
            "一列一列地看，␣ 和字母是不同的字符。",
            "Go column by column. A ␣ is not the same as a letter."
        ))
        .because(say!(
            "所以 S 和 R 不相等。两个串相等，必须长度相同，而且每个位置上的字符都相同。",
            "So S and R are not equal. Two strings are equal only if they have the same length, and the same character at every position."
        ));
    step.ask(task)
}

fn substring() -> Step {
    const PICKS: [&[usize]; 3] = [&[0, 4, 7], &[2, 3, 4, 5], &[2, 1, 0]];
    let text = chars(CITY);
    let [scattered, piece, backwards] =
        PICKS.map(|picks| quoted(&picks.iter().map(|&at| text[at]).collect::<Vec<_>>()));
    let step = Step::new("substring", say!("子串", "Substrings")).show(say!(
        "把 S 想成一条纸带。我们从上面剪下完整的一段。",
        "Think of S as a strip of paper. We cut one piece out of it."
    ));
    let offers = [
        wrong(
            scattered,
            say!(
                "看图：这几个字符都在 S 里，但不挨在一起。",
                "See the picture: these characters are all in S, but not side by side."
            ),
        ),
        right(piece),
        wrong(
            backwards,
            say!(
                "这几个字符挨在一起，但在 S 里不是这个顺序。",
                "These characters are side by side, but S has them in the opposite order."
            ),
        ),
    ];
    let task = Task::pick(
        say!("哪一个能这样剪出来？", "Which of these can be cut out like that?"),
        offers,
    )
    .picture(move |now| {
        let picks = now.tried_option().and_then(|option| PICKS.get(option).copied());
        let mark = |row: Row, &at: &usize| row.marked_at(at, Mark::Focus);
        vec![figure([picks.unwrap_or_default().iter().fold(named("S", &text), mark)])]
    })
    .hint(say!(
        "不能跳过字符，也不能改变顺序。",
        "You may not skip a character, or change the order."
    ))
    .because(say!(
        "串中连续的一段字符叫做它的子串，原来的串叫做主串。有两个特例也算子串：整个 S，以及空串。",
        "A stretch of neighbouring characters is called a substring, and the string that it comes from is its main string. Two special cases count as well: all of S, and the empty string."
    ));
    step.ask(task)
}

fn substring_position(base: Base) -> Step {
    // The lesson's check asks for 'JING', so this step must not answer that.
    const PIECE: &str = "ING";
    let (text, word) = (chars(CITY), chars(PIECE));
    let [at, closed] = [CITY, CLOSED_UP].map(|text| position_of(PIECE, text, base));
    let end = at + word.len() as i64 - 1;
    let places = text.len() - word.len() + 1;
    let step =
        Step::new("substring-position", say!("子串的位置", "Where a substring is")).show(say!(
            "T = '{PIECE}' 是 S 的子串。它在 S 的什么地方？把 T 放在 S 下面试一试。和上面对不上的字符会加上方括号。",
            "T = '{PIECE}' is a substring of S. Where in S is it? Lay T under S and try. A character that differs from the one above it is shown in brackets."
        ));
    let prompt = say!(
        "移动 T，让每个字符都对上。这时 T 的开头在哪个位置？",
        "Move T until every character agrees. At which position does T start?"
    );
    let task = position_dial(prompt, at, places, base)
        .picture(move |now| {
            let under = laid_under("T", &word, &text, now.offset_among(places, base).unwrap_or(0));
            vec![figure([ruler(text.len(), base), named("S", &text), under])]
        })
        .reply(
            closed,
            say!(
                "还差一位：I 现在对着的是 J。空格也占一个位置。",
                "That is one short: the I is under the J. The blank takes a position too."
            ),
        )
        .otherwise(say!(
            "从这里开始对不上。T 的三个字符都要对上才行。",
            "T does not agree from here. All three of its characters have to."
        ))
        .hint(say!("让 T 的 N 对准 S 的 N。", "Put the N of T under the N of S."))
        .because(say!(
            "子串的位置，就是它的第一个字符在主串中的位置。所以 '{PIECE}' 的位置是 {at}。\n它占着 S 的位置 {at} 到 {end}，这一段记作 S[{at}..{end}]，两头都算在内。",
            "The position of a substring is the position of its first character in the main string. So '{PIECE}' is at {at}.\nIt takes up positions {at} to {end} of S. We write that stretch as S[{at}..{end}], with both ends included."
        ));
    step.ask(task)
}

fn first_occurrence(base: Base) -> Step {
    let (text, at) = (chars(CITY), position_of("I", CITY, base));
    let later = integer(&format!("Index('{CITY}', 'I', {at} + 1)"), base);
    let step = Step::new("first-occurrence", say!("出现不止一次", "More than once")).show(say!(
        "只有一个字符的 T = 'I' 也是 S 的子串，而且出现了两次。该报哪一个位置呢？",
        "T = 'I', a string of one character, is a substring of S too. But it occurs twice. Which position should we give?"
    ));
    let prompt = say!(
        "从左往右找 'I'，会停在哪个位置？",
        "Looking for 'I' from the left, where do you stop?"
    );
    let task = position_dial(prompt, at, text.len(), base)
        .picture(move |now| {
            let under =
                laid_under("T", &['I'], &text, now.offset_among(text.len(), base).unwrap_or(0));
            vec![figure([ruler(text.len(), base), named("S", &text), under])]
        })
        .reply(
            later,
            say!(
                "这里确实是 I，但左边还有一个更早的。",
                "There is an I here, but there is an earlier one too."
            ),
        )
        .otherwise(say!("这个位置上不是 I。", "The character here is not I."))
        .hint(say!("遇到第一个 I 就停下。", "Stop at the first I that you meet."))
        .because(say!(
            "子串出现不止一次时，它的位置指第一次出现的位置。所以 'I' 的位置是 {at}，而不是 {later}。",
            "When a substring occurs more than once, its position is that of the first occurrence. So 'I' is at {at}, and not at {later}."
        ));
    step.ask(task)
}

fn not_found(base: Base) -> Step {
    let (text, absent) = (chars(CITY), position_of("NAN", CITY, base));
    let (first, last) = (base.first(), base.position(text.len() - 1));
    let (other_first, other_absent) = (base.other().first(), base.other().pointer(None));
    let step = Step::new("not-found", say!("找不到怎么办", "Not found")).show(say!(
        "如果要找的是 'NAN'，S 里根本没有。可是程序总得回答一个数。",
        "Suppose that we look for 'NAN'. It is nowhere in S, yet a program still has to answer with a number."
    ));
    let prompt = say!(
        "从 {absent} 到 {last}，用哪个数表示“找不到”才不会误会？",
        "Which number from {absent} to {last} can safely mean \"not found\"?"
    );
    let task = Task::dial(prompt, absent, absent..=last)
        .picture(move |now| {
            let pointed = only(now.offset_among(text.len(), base));
            vec![figure([ruler(text.len(), base), selected("S", &text, pointed)])]
        })
        .reply(
            first,
            say!(
                "'BEI' 的位置就是 {first}。这样就分不清“在开头”和“找不到”了。",
                "'BEI' really is at {first}. We could not tell \"at the start\" from \"not found\"."
            ),
        )
        .reply_below(
            absent,
            say!(
                "这样也不会误会，不过请在 {absent} 到 {last} 之间选。",
                "That would be safe too, but please pick from {absent} to {last}."
            ),
        )
        .otherwise(say!(
            "这个数可能是某个子串真正的位置。",
            "That number could be the real position of some substring."
        ))
        .hint(say!(
            "选一个不是任何字符位置的数。",
            "Pick a number that is no character's position."
        ))
        .because(say!(
            "位置从 {first} 开始，{absent} 不可能是真正的位置，正好用来表示“找不到”。同样的道理，位置从 {other_first} 开始的书用 {other_absent}。",
            "Positions start at {first}, so {absent} is never a real one, and is free to mean \"not found\". For the same reason, books that count from {other_first} use {other_absent}."
        ));
    step.ask(task)
}

fn substrings_of_one_length() -> Step {
    const LENGTH: usize = 2;
    let word = chars(WORD);
    let count = substrings_by_length(&word, false)[LENGTH - 1] as i64;
    let step =
        Step::new("substrings-of-one-length", say!("数一种长度的子串", "Counting one length"))
            .show(say!(
                "考试常问：一个串有多少个子串？先拿短一点的 T = '{WORD}' 来数，只数一种长度。你选几个，图中就画出几个。",
                "Exams like to ask how many substrings a string has. Take the short T = '{WORD}', and count one length only. The picture draws as many as you pick."
            ));
    let prompt = say!(
        "最多能剪出几个长度为 {LENGTH} 的子串？",
        "How many substrings of length {LENGTH} can you get in all?"
    );
    let task = Task::dial(prompt, count, 1..=word.len() as i64)
        .picture(move |now| {
            let piece = |start: usize| {
                let cell = |at: usize| match word.get(at) {
                    Some(&ch) => Cell::char(ch, Mark::Matched),
                    None => Cell::char('?', Mark::Mismatch),
                };
                Row::new("", start, (start..start + LENGTH).map(cell))
            };
            let pieces = (0..now.count_up_to(word.len()).unwrap_or(1)).map(piece);
            vec![figure([named("T", &word)].into_iter().chain(pieces))]
        })
        .reply_below(
            count,
            say!(
                "还能再剪。不同的子串可以互相重叠。",
                "There are more. Different substrings may overlap."
            ),
        )
        .otherwise(say!(
            "太多了：从 G 开始只剩一个字符，不够长。",
            "Too many: from G on there is only one character left."
        ))
        .hint(say!(
            "起点每次右移一位，直到碰到 T 的末尾。",
            "Move the start right by one each time, until you reach the end of T."
        ))
        .because(say!(
            "每个放得下的起点对应一个子串。子串每长一个字符，起点就少一个。",
            "There is one for each start that leaves enough room. Make them one character longer, and there is one start fewer."
        ));
    step.ask(task)
}

fn all_substrings() -> Step {
    let (word, total) = (chars(WORD), substring_count(WORD));
    let (sum, choices) = (joined(substrings_by_length(&word, false), " + "), 1 << word.len());
    let with_empty = total + 1;
    let step = Step::new("all-substrings", say!("数全部子串", "Counting them all")).show(say!(
        "现在把 T = '{WORD}' 各种长度的子串都数上。前两行已经写好了。",
        "Now count the substrings of T = '{WORD}' of every length. The first two rows are done for you."
    ));
    let prompt = say!(
        "不算空串，T 一共有多少个子串？",
        "Leaving out the empty string, how many substrings does T have?"
    );
    let task = Task::number(prompt, total)
        .picture(move |now| {
            let row = |length: usize| {
                let pieces = joined(word.windows(length).map(quoted), " ");
                let pieces = if length <= 2 || now.is_solved() { pieces } else { "?".into() };
                say!("  长度 {length}：{pieces}", "  length {length}: {pieces}")
            };
            vec![Prose::lines((1..=word.len()).map(row)).into()]
        })
        .reply(
            with_empty,
            say!(
                "多了一个。这一问不算空串。",
                "That is one too many. This question leaves out the empty string."
            ),
        )
        .reply(
            total - 1,
            say!(
                "少了一个。T 本身也是 T 的子串。",
                "That is one too few. All of T is a substring of T too."
            ),
        )
        .reply_if(
            move |given| given.numbers() == [choices] || given.numbers() == [choices - 1],
            say!(
                "你把 'JN' 这样跳着选的也算上了。子串必须连续。",
                "You have counted picks such as 'JN', which skip a character. A substring has no gaps."
            ),
        )
        .hint(say!(
            "先写出长度为 3 和 4 的，再把四行的个数加起来。",
            "Write out those of length 3 and 4, then add up the four rows."
        ))
        .because(say!(
            "{sum} = {total}。如果题目把空串也算上，就再加 1，是 {with_empty} 个。",
            "{sum} = {total}. If a question counts the empty string too, add 1, which makes {with_empty}."
        ));
    step.ask(task)
}

fn formula() -> Step {
    const TEXT: &str = "software";
    let (text, without) = (chars(TEXT), substring_count(TEXT));
    let (n, total) = (text.len(), without + 1);
    let step = Step::new("formula", say!("子串个数的公式", "The formula")).show(say!(
        "长度为 n 的串也是这样：长度为 1 的子串有 n 个，长度为 2 的有 n-1 个，一直到长度为 n 的 1 个。加起来是 n(n+1)/2。下面是 '{TEXT}' 的情况。",
        "It is the same for any string of length n. It has n substrings of length 1, n-1 of length 2, and so on down to one of length n. These add up to n(n+1)/2. Here are the counts for '{TEXT}'."
    ));
    let prompt = say!(
        "算上空串，'{TEXT}' 有多少个子串？",
        "Counting the empty string, how many substrings does '{TEXT}' have?"
    );
    let task = Task::number(prompt, total)
        .picture(move |_| {
            let counts = substrings_by_length(&text, false);
            let lengths = Row::positions(say!("子串长度", "length"), 0..n, Base::One);
            let cells = counts.iter().map(|count| Cell::text(count, Mark::Plain));
            vec![figure([lengths, Row::new(say!("个数", "how many"), 0, cells)])]
        })
        .reply(without, say!("漏算了空串。", "You have left out the empty string."))
        .reply(
            1 << n,
            say!(
                "这是任意挑选字符的方法数。子串必须连续，没有那么多。",
                "That counts every way to pick characters. A substring has no gaps, so there are far fewer."
            ),
        )
        .hint(say!(
            "这里 n = {n}。先算 n(n+1)/2，再想想空串。",
            "Here n = {n}. Work out n(n+1)/2, then think of the empty string."
        ))
        .because(say!(
            "非空子串有 {without} 个，加上空串是 {total} 个。一般地：不算空串是 n(n+1)/2，算上空串是 n(n+1)/2 + 1。",
            "There are {without} that are not empty, and the empty string makes {total}. In general: n(n+1)/2 without the empty string, and n(n+1)/2 + 1 with it."
        ));
    step.ask(task)
}

fn repeats() -> Step {
    let text = chars(CITY);
    let (n, different) = (text.len() as i64, substrings_by_length(&text, true)[0] as i64);
    let step = Step::new("repeats", say!("相同的子串", "Equal substrings")).show(say!(
        "公式是按位置数的：内容相同、位置不同的子串，各算一个。有的题目问的却是“不同的子串”，内容相同的只算一次。",
        "The formula counts by place: equal substrings in different places each count. Some questions ask for different substrings instead, and then equal ones count only once."
    ));
    let prompt = say!(
        "S 有几个不同的、长度为 1 的子串？",
        "How many different substrings of length 1 does S have?"
    );
    let task = Task::number(prompt, different)
        .picture(move |now| {
            let cell = |ch: &char| {
                let is_repeated = text.iter().filter(|&other| other == ch).count() > 1;
                Cell::char(
                    *ch,
                    if is_repeated && now.is_solved() { Mark::Focus } else { Mark::Plain },
                )
            };
            vec![figure([Row::new(label("S"), 0, text.iter().map(cell))])]
        })
        .reply(
            n,
            say!(
                "有一个字符出现了两次，它只能算一个。",
                "One character occurs twice, and may be counted only once."
            ),
        )
        .reply(
            different - 1,
            say!(
                "少了一个。空格要算，重复的字符也要算一次。",
                "That is one too few. The blank counts, and a repeated character still counts once."
            ),
        )
        .hint(say!(
            "从左往右数，见过的字符就跳过。",
            "Count from the left, and skip any character that you have already seen."
        ))
        .because(say!(
            "两个 'I' 只算一个。有重复字符时不能直接套公式，要按长度列出来，划掉重复的。所以读题要看两点：空串算不算，相同的子串算几次。",
            "The two 'I's count as one. When characters repeat, list the substrings by length and cross out the repeats. So read a question for two things: does the empty string count, and do equal substrings count once?"
        ));
    step.ask(task)
}

fn summary(base: Base) -> Step {
    let (first, absent) = (base.first(), base.pointer(None));
    let points = say!(
        "- 串是有限个字符排成的序列，字符的个数是它的长度。空格也是字符。\n- 空串的长度是 0；空格串不是空串。\n- 长度相同、对应字符都相同，两个串才相等。\n- 子串是主串中连续的一段。它的位置是第一次出现时开头的位置，从 {first} 数起；找不到记作 {absent}。\n- 长度为 n 的串，按位置数有 n(n+1)/2 个非空子串，算上空串再加 1。",
        "- A string is a finite row of characters, and its length is their number. A blank is a character.\n- The empty string has length 0. A string of blanks is not empty.\n- Equal strings have the same length and the same characters in order.\n- A substring is one unbroken stretch. Its position is where it first starts, counting from {first}, and {absent} means not found.\n- Counted by place, a string of length n has n(n+1)/2 substrings, and 1 more with the empty string."
    );
    let outlook = say!(
        "元素一个接一个排成一行的结构叫做线性表，串就是元素为字符的线性表。不过，线性表通常一次处理一个元素，串却通常整段地处理。\n比如在主串 S 中找 T 的位置。这件事叫做模式匹配，要找的 T 叫做模式串。它是本章的重点。",
        "Any row of items, one after another, is called a linear list, so a string is a linear list of characters. But most lists are handled one item at a time, and a string a whole stretch at a time.\nFinding T in S is one such job. It is called pattern matching, and T is the pattern. It is the heart of this chapter."
    );
    Step::new("summary", say!("小结", "Summary")).show(points).show(outlook)
}
