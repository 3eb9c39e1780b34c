//! The chapter on one page, for the night before the exam. It has to print on one A4 sheet.

use crate::explain::block::Block;
use crate::explain::matching::passes_figure;
use crate::explain::tables;
use crate::messages::Prose;
use crate::quiz::Question;
use crate::quiz::spec::{Asked, Counting, SearchSpec, Sizes, Spec};
use crate::strings::matching::{Algorithm, Search, Table};
use crate::strings::{Base, chars};
use crate::text::joined;

pub struct Section {
    pub title: Prose,
    pub blocks: Vec<Block>,
}

pub fn sections(base: Base) -> Result<Vec<Section>, Prose> {
    [strings, storage, brute_force, three_tables, kmp, exam_questions, traps]
        .into_iter()
        .map(|section| section(base))
        .collect()
}

/// The answer that the tutor would mark right.
fn answer(spec: Spec, base: Base) -> Result<String, Prose> {
    Ok(Question::of(spec, base)?.computed_answer().shown())
}

fn search(text: &str, pattern: &str, algorithm: Algorithm, asked: Asked) -> Spec {
    let (text, pattern) = (chars(text), chars(pattern));
    Spec::Search(SearchSpec { text, pattern, options: algorithm.into(), asked })
}

fn points(points: impl IntoIterator<Item = Prose>) -> Block {
    Prose::lines(points.into_iter().map(|point| point.map(|text| format!("- {text}")))).into()
}

fn strings(base: Base) -> Result<Section, Prose> {
    let worked = |call: String| -> Result<String, Prose> {
        let value = answer(Spec::Eval { program: call.clone(), capacity: None }, base)?;
        Ok(format!("{call} = {value}"))
    };
    let counting = Counting { empty: true, distinct: false };
    let count = answer(Spec::Substrings { text: chars("software"), counting }, base)?;
    let index = worked("Index('BEI JING','JING')".into())?;
    let substring = worked(format!("SubString('STUDENT',{},3)", base.position(3)))?;
    let compare = worked("StrCompare('abc','b')".into())?;
    let first = base.first();
    let blocks = vec![points([
        say!(
            "串是字符的有限序列。空串长度为 0；空格也是字符，空格串不是空串。",
            "A string is a finite sequence of characters. The empty string has length 0; a string of blanks is not empty."
        ),
        say!(
            "子串的位置是它首字符的位置（本页下标从 {first} 开始）：{index}。",
            "A substring's position is that of its first character (from {first} on this page): {index}."
        ),
        say!(
            "长为 n 的串有 n(n+1)/2 + 1 个子串（含空串，位置不同就算不同）：'software' 有 {count} 个。",
            "A string of length n has n(n+1)/2 + 1 substrings, counting repeats and the empty string: 'software' has {count}."
        ),
        say!(
            "求子串给的是起点和长度：{substring}。",
            "SubString takes a start and a length: {substring}."
        ),
        say!(
            "比较大小看第一个不同的字符，没有不同才看长度：{compare}。",
            "The first differing character decides a comparison, and only then the length: {compare}."
        ),
    ])];
    Ok(Section { title: say!("串和基本操作", "Strings and their operations"), blocks })
}

fn storage(base: Base) -> Result<Section, Prose> {
    let sizes = Sizes { char_bytes: 1, pointer_bytes: 4 };
    let density = answer(Spec::Density { chunk: 4, length: None, sizes }, base)?;
    let blocks = vec![points([
        say!(
            "定长顺序存储：容量固定，超出的部分被截断。",
            "Fixed array: the capacity is set, and what does not fit is cut off."
        ),
        say!(
            "堆分配存储：按实际长度申请空间，用完释放。",
            "Heap: each string gets a block of its own length, which is freed after use."
        ),
        say!(
            "块链存储：存储密度 = 串值所占字节 / 实际分配字节。结点存 4 个字符、指针占 4 字节时，存满为 {density}。",
            "Chunk chain: density = bytes of characters / bytes allocated. A full node of 4 characters with a 4-byte pointer has {density}."
        ),
    ])];
    Ok(Section { title: say!("三种存储结构", "Three ways to store a string"), blocks })
}

fn brute_force(base: Base) -> Result<Section, Prose> {
    let (first, back) = (base.first(), base.first() + 1);
    let blocks = vec![points([
        say!(
            "主串 S 长 n，指针为 i；模式串 T 长 m，指针为 j。字符相等则 i、j 都加 1。",
            "i points into the text S, of length n, and j into the pattern T, of length m. On equal characters both advance."
        ),
        say!(
            "失配时 i 回溯：i = i-j+{back}，j = {first}。",
            "On a mismatch i goes back: i = i-j+{back}, j = {first}."
        ),
        say!(
            "最坏比较 (n-m+1)×m 次，时间复杂度 O(nm)。",
            "At worst it makes (n-m+1)×m comparisons, so it is O(nm)."
        ),
    ])];
    Ok(Section { title: say!("朴素模式匹配", "Brute force"), blocks })
}

fn three_tables(base: Base) -> Result<Section, Prose> {
    let (first, none, pattern) = (base.first(), base.pointer(None), chars("abaabcac"));
    let mut figure = tables::figure(&pattern, &[Table::Prefix, Table::Next, Table::Nextval], base);
    figure.rows[2].label = "PM".into();
    let (other_first, other_next) =
        (base.other().first(), joined(Table::Next.values(&pattern, base.other()), " "));
    let (plus_one, shift) = match base {
        Base::One => (" + 1", say!("减 1", "one less")),
        Base::Zero => ("", say!("加 1", "one more")),
    };
    let rules = points([
        say!(
            "部分匹配值 PM[j]：到 T[j] 为止的子串的最长相等前后缀长度。前后缀可以重叠，但不能是整个子串。",
            "PM[j], the partial match value, is the length of the longest border of T up to T[j]: a prefix that is also a suffix. The two may overlap, but may not be the whole."
        ),
        say!(
            "next[{first}] = {none}，其余 next[j] = PM[j-1]{plus_one}。",
            "next[{first}] = {none}, and then next[j] = PM[j-1]{plus_one}."
        ),
        say!(
            "nextval[{first}] = {none}，再从左到右：令 k = next[j]，若 T[j] = T[k] 则取 nextval[k]，否则取 k。",
            "nextval[{first}] = {none}. Then from left to right, with k = next[j]: take nextval[k] if T[j] = T[k], and k if not."
        ),
    ]);
    let other_base = say!(
        "下标从 {other_first} 开始时，next 和 nextval 每项{shift}，PM 不变：next 为 {other_next}。",
        "With subscripts from {other_first}, each entry of next and nextval is {shift}, and PM is the same: next is {other_next}.",
        shift = shift
    );
    let blocks = vec![rules, figure.into(), other_base.into()];
    Ok(Section { title: say!("PM、next 和 nextval", "PM, next and nextval"), blocks })
}

fn kmp(base: Base) -> Result<Section, Prose> {
    let (text, pattern, none) = ("ababcabcac", "abcac", base.pointer(None));
    let count = |algorithm| answer(search(text, pattern, algorithm, Asked::Comparisons), base);
    let (by_kmp, by_brute_force) = (count(Algorithm::Kmp)?, count(Algorithm::Brute)?);
    let rules = points([
        say!(
            "失配时 i 不回溯，j = next[j]，即 T 右滑 j - next[j] 位。时间复杂度 O(n+m)。",
            "On a mismatch i stays, and j = next[j]: T slides j - next[j] places. It is O(n+m)."
        ),
        say!(
            "j 变为 {none} 时 i、j 都加 1，这一步不算比较。",
            "When j becomes {none}, both pointers advance. That step is not a comparison."
        ),
    ]);
    let example = Search::unchecked(&chars(text), &chars(pattern), Algorithm::Kmp.into());
    let counts = say!(
        "上例中 KMP 比较 {by_kmp} 次，朴素匹配要 {by_brute_force} 次。",
        "Here KMP makes {by_kmp} comparisons, and brute force {by_brute_force}."
    );
    let blocks = vec![rules, passes_figure(&example, base).into(), counts.into()];
    Ok(Section { title: say!("KMP 算法", "KMP"), blocks })
}

fn exam_questions(base: Base) -> Result<Section, Prose> {
    let (text, pattern, slid) = ("abaabaabcabaabc", "abaabc", "aabaab");
    let solved = |asked| answer(search(text, pattern, Algorithm::Kmp, asked), base);
    let (resumed, count) = (solved(Asked::Resume { mismatch: None })?, solved(Asked::Comparisons)?);
    let at = base.position(text.chars().zip(pattern.chars()).take_while(|(s, t)| s == t).count());
    let slide =
        |j| answer(Spec::Slide { algorithm: Algorithm::Nextval, pattern: chars(slid), j }, base);
    let each = (0..slid.len()).map(|j| slide(Some(base.position(j))));
    let (slides, longest) = (each.collect::<Result<Vec<_>, _>>()?.join(" "), slide(None)?);
    let blocks = vec![points([
        say!(
            "失配后的 i 和 j：S = '{text}'，T = '{pattern}'，在 i=j={at} 处第一次失配，接着从 {resumed} 比较。",
            "i and j after a mismatch: S = '{text}' and T = '{pattern}' first fail at i=j={at}, and go on at {resumed}."
        ),
        say!(
            "比较次数：每趟画一行再相加。同样的 S 和 T，到匹配成功共比较 {count} 次。",
            "The number of comparisons: draw a row for each pass, and add up. For the same S and T that is {count}."
        ),
        say!(
            "用 nextval 的最长右滑距离：逐个算 j - nextval[j]。'{slid}' 得 {slides}，最长为 {longest}。",
            "The longest slide with nextval: work out each j - nextval[j]. '{slid}' gives {slides}, so it is {longest}."
        ),
    ])];
    Ok(Section {
        title: say!("408 考过的三种题", "The three questions that 408 has asked"),
        blocks,
    })
}

fn traps(_: Base) -> Result<Section, Prose> {
    let blocks = vec![points([
        say!(
            "先看题目的下标从 0 还是从 1 开始，问的是 PM、next 还是 nextval。",
            "First see whether subscripts start from 0 or 1, and which table is meant."
        ),
        say!(
            "求 next[j] 只看 T[j] 前面的字符，不含 T[j]。",
            "next[j] depends on the characters before T[j], and not on T[j]."
        ),
        say!(
            "递推求 next 时接不上，就令 k = next[k] 再试；不是 k 减 1，也不是从头开始。",
            "When a border cannot be extended, try k = next[k]. Do not shorten it by one, or start again."
        ),
        say!(
            "失配的那次比较要算；右滑后已知相等的前缀不再比较，不要算。",
            "Count the comparison that fails. Do not count the prefix that is known to match after a slide."
        ),
    ])];
    Ok(Section { title: say!("易错点", "Easy to get wrong"), blocks })
}
