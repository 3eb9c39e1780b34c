//! Text editing: one small text, its line table and page table, and what each edit does to them.

use super::Lesson;
use super::asking::{Replies, right, wrong};
use super::drawing::{entry, figure, only};
use crate::explain::block::Block;
use crate::explain::demo::Demo;
use crate::explain::figure::{Cell, Content, Mark, Row};
use crate::messages::Prose;
use crate::quiz::answer::Answer;
use crate::strings::apps::editor::{Editor, Line, Numbering, Page};
use crate::strings::{Base, chars};
use crate::text::joined;
use crate::tutor::{Step, Task};
use std::ops::Range;

pub const LESSON: Lesson = Lesson {
    id: "editing",
    title: || say!("文本编辑", "Text editing"),
    on_exam_route: false,
    steps,
    checks: &["line-entry", "line-moves", "deleting-first-line"],
};

/// Its lines differ in length, so that no address can be guessed from the one before.
const TEXT: &str = "i=1\nn=20\ni++\n";
const NUMBERING: Numbering = Numbering { first_line: 100, address: 20, page_lines: Some(2) };
const FIRST: usize = NUMBERING.first_line;
const SECOND: usize = FIRST + 1;
const THIRD: usize = FIRST + 2;
const SHORTER: &str = "n=5";
const LONGER: &str = "i=n-1";

/// Addresses and line numbers are the same in both bases.
fn steps(_: Base) -> Vec<Step> {
    vec![
        one_string(),
        line_length(),
        next_address(),
        shrinking(),
        growing(),
        table_order(),
        deleting(),
        page_table(),
        first_line_of_a_page(),
        summary(),
    ]
}

fn original() -> Editor {
    Editor::new(TEXT, NUMBERING)
}

fn changed(mut editor: Editor, number: usize, content: &str) -> Editor {
    let result = editor.change(number, &chars(content));
    debug_assert!(result.is_ok());
    editor
}

fn shrunk() -> Editor {
    changed(original(), SECOND, SHORTER)
}

fn grown() -> Editor {
    changed(shrunk(), FIRST, LONGER)
}

fn without(mut editor: Editor, number: usize) -> Editor {
    let result = editor.delete(number..=number);
    debug_assert!(result.is_ok());
    editor
}

/// The buffer under its addresses. Those in `pointed` are in brackets, and may lie past its end.
fn buffer(editor: &Editor, pointed: Range<usize>) -> Vec<Row> {
    let (origin, held) = (editor.origin, editor.buffer());
    let end = (origin + held.len()).max(pointed.end);
    let cell = |address: usize| match held.get(address - origin) {
        // As faint text it takes a narrower column, which lets the longest buffer fit on a line.
        Some('\n') => Cell::text("\\n", Mark::Faint),
        Some(&ch) => Cell::char(ch, Mark::Plain),
        None => Cell::text('·', Mark::Faint),
    };
    let cells = Row::new("", origin, (origin..end).map(cell)).marked(pointed, Mark::Focus);
    vec![Row::positions(say!("地址", "address"), origin..end, Base::Zero), cells]
}

/// As [`buffer`], with each line's number under its first character.
fn buffer_with_lines(editor: &Editor, pointed: Range<usize>) -> Block {
    let number = |address: usize| {
        let line = editor.lines().iter().find(|line| line.address == address);
        let text = line.map(|line| line.number.to_string()).unwrap_or_default();
        Cell { content: Content::Note(text), mark: Mark::Pointer }
    };
    let all = editor.origin..editor.origin + editor.buffer().len();
    let numbers = Row::new(say!("行号", "line"), editor.origin, all.map(number));
    figure(buffer(editor, pointed).into_iter().chain([numbers]))
}

/// The address of the line `hidden` is left for the learner.
fn line_table(editor: &Editor, hidden: Option<usize>) -> Block {
    let row = |line: &Line| {
        let address = if hidden == Some(line.number) { entry("?") } else { entry(line.address) };
        vec![entry(line.number), address, entry(line.length)]
    };
    let header = vec![say!("行号", "line"), say!("起始地址", "start"), say!("长度", "length")];
    Block::Grid([header].into_iter().chain(editor.lines().iter().map(row)).collect())
}

/// The cell that an address dial is on.
fn pointed(number: Option<usize>) -> Range<usize> {
    only(number.filter(|&address| address >= NUMBERING.address))
}

fn address_dial(prompt: Prose, expected: usize, last: usize) -> Task {
    Task::dial(prompt, expected as i64, NUMBERING.address as i64..=last as i64)
}

fn one_string() -> Step {
    let (editor, origin) = (original(), NUMBERING.address);
    let (start, last) = (editor.lines()[1].address, origin + editor.buffer().len() - 1);
    let listing = joined(TEXT.lines().map(|line| format!("    {line}")), "\n");
    let step = Step::new("one-string", say!("文本是一个串", "A text is one string")).show(say!(
        "你在编辑器里看到三行字：\n{listing}\n内存里却没有“行”，只有一长串字符，这里从地址 {origin} 放起。每行末尾有一个换行符，写作 \\n，它是一个字符，占一个单元。",
        "An editor shows you three lines:\n{listing}\nMemory has no lines, only one long string, here from address {origin}. Each line ends with a newline. We write it as \\n, but it is one character in one cell."
    ));
    let task = address_dial(
        say!("第二行从哪个地址开始？", "At which address does the second line start?"),
        start,
        last,
    )
    .picture(move |now| vec![figure(buffer(&editor, pointed(now.count_up_to(last))))])
    .reply(
        start as i64 - 1,
        say!(
            "这是换行符，它还属于第一行。",
            "That is the newline, which still belongs to the first line."
        ),
    )
    .otherwise(say!(
        "第二行紧跟在第一个 \\n 的后面。",
        "The second line comes straight after the first \\n."
    ))
    .hint(say!("第二行的第一个字符是 n。", "The second line begins with the letter n."))
    .because(say!(
        "整个文本是一个串，每一行是它的一个子串。存放文本的这片内存叫做文本缓冲区。",
        "The whole text is one string, and each line is a substring of it. The memory that holds it is called the text buffer."
    ));
    step.ask(task)
}

fn line_length() -> Step {
    const MOST: usize = 8;
    let editor = original();
    let Line { address, length, .. } = editor.lines()[1];
    let step = Step::new("line-length", say!("一行有多长", "The length of a line")).show(say!(
        "每次都从头数换行符来找某一行，太慢了。编辑程序给各行编上行号（这里从 {FIRST} 开始），记住每行从哪里开始、有多长。",
        "Counting newlines from the start whenever we want a line would be slow. So the editor numbers the lines, here from {FIRST}, and remembers where each starts and how long it is."
    ));
    let task = Task::dial(
        say!("第 {SECOND} 行一共占几个单元？", "How many cells does line {SECOND} take?"),
        length as i64,
        1..=MOST as i64,
    )
    .picture(move |now| {
        vec![buffer_with_lines(&editor, address..address + now.count_up_to(MOST).unwrap_or(0))]
    })
    .reply(
        length as i64 - 1,
        say!("行末的 \\n 也属于这一行。", "The \\n at its end belongs to the line too."),
    )
    .reply(
        length as i64 + 1,
        say!(
            "多了一个。\\n 写出来是两个符号，但只占一个单元。",
            "That is one too many. \\n is written with two signs, but takes one cell."
        ),
    )
    .hint(say!(
        "让方括号从 n 一直框到 \\n。",
        "Get the brackets from the letter n up to and including the \\n."
    ))
    .because(say!(
        "一行的长度包括换行符。知道了起始地址 {address} 和长度 {length}，就能直接取出这一行。",
        "A line's length includes its newline. With the start {address} and the length {length}, we can fetch this line at once."
    ));
    step.ask(task)
}

fn next_address() -> Step {
    let editor = original();
    let (Line { address, length, .. }, start) =
        (editor.lines()[1], editor.lines()[2].address as i64);
    let step = Step::new("next-address", say!("行表", "The line table")).show(say!(
        "把这些数按行号顺序列出来，就是行表。每一项有三个数：行号、起始地址、长度。",
        "Listed in the order of the line numbers, these make the line table. Each entry has three numbers: the line's number, its start address and its length."
    ));
    let task = Task::number(
        say!(
            "只看这张表，第 {THIRD} 行的起始地址是多少？",
            "From the table alone, where does line {THIRD} start?"
        ),
        start,
    )
    .picture(move |now| vec![line_table(&editor, (!now.is_solved()).then_some(THIRD))])
    .reply(
        start - 1,
        say!(
            "那是上一行的最后一个单元，也就是它的 \\n。",
            "That is the last cell of the line before, its \\n."
        ),
    )
    .reply(
        start + 1,
        say!(
            "长度里已经包括了 \\n，不用再加 1。",
            "The length already includes the \\n, so there is no 1 to add."
        ),
    )
    .hint(say!(
        "上一行从 {address} 开始，占 {length} 个单元。",
        "The line before starts at {address}, and takes {length} cells."
    ))
    .because(say!(
        "{address} + {length} = {start}。刚读入的文本，各行首尾相接。注意行表里没有字符，字符都在缓冲区里。",
        "{address} + {length} = {start}. In a text that has just been read in, each line follows the one before. Note that the table holds no characters. They all stay in the buffer."
    ));
    step.ask(task)
}

fn shrinking() -> Step {
    let (before, editor) = (original(), shrunk());
    let (start, old, new) =
        (editor.lines()[2].address, before.lines()[1].length, editor.lines()[1].length);
    let last = NUMBERING.address + editor.buffer().len() - 1;
    let step = Step::new("shrinking", say!("一行变短", "A line shrinks")).show(say!(
        "现在来编辑。命令 change {SECOND} {SHORTER} 的意思是：把第 {SECOND} 行改成 {SHORTER}。它比原来短了。文本可能有几万行，编辑程序想尽量少搬字符。",
        "Now let us edit. The command \"change {SECOND} {SHORTER}\" makes line {SECOND} read {SHORTER}, which is shorter than before. A text may have thousands of lines, so the editor moves as few characters as it can."
    ));
    let task = address_dial(
        say!(
            "改完以后，第 {THIRD} 行从哪个地址开始？",
            "After the change, at which address does line {THIRD} start?"
        ),
        start,
        last,
    )
    .picture(move |now| {
        vec![buffer_with_lines(
            if now.is_solved() { &editor } else { &before },
            pointed(now.count_up_to(last)),
        )]
    })
    .reply(
        (start + new - old) as i64,
        say!(
            "那就得把后面的文本全部前移。有了行表，行与行之间留点空隙也没关系。",
            "Then all the later text would have to move up. With a line table, a gap between lines does no harm."
        ),
    )
    .otherwise(say!(
        "第 {THIRD} 行没有被修改。它需要搬家吗？",
        "Line {THIRD} has not been changed. Does it need to move?"
    ))
    .hint(say!("能不搬的字符，就不搬。", "No character moves unless it has to."))
    .because(say!(
        "新内容写在原处，行表里只把第 {SECOND} 行的长度从 {old} 改为 {new}。多出来的那个单元还留着旧的 \\n，但已经没有哪一行用它了。",
        "The new text is written in the old place, and the table only changes the length of line {SECOND} from {old} to {new}. The spare cell still holds an old \\n, but no line uses it."
    ));
    step.ask(task)
}

fn growing() -> Step {
    let (before, editor) = (shrunk(), grown());
    let (old, new) = (before.lines()[0], editor.lines()[0]);
    let (room, start, length) = (old.room, new.address, new.length);
    let step = Step::new("growing", say!("一行变长", "A line grows")).show(say!(
        "再执行 change {FIRST} {LONGER}。这一行变长了，连同换行符要 {length} 个单元，而它原来只有 {room} 个。",
        "Next comes \"change {FIRST} {LONGER}\". This line grows. With its newline it needs {length} cells, and it had only {room}."
    ));
    let task = address_dial(
        say!(
            "新的第 {FIRST} 行从哪个地址写起，才不会盖掉别的行？",
            "Where can the new line {FIRST} start, without overwriting another line?"
        ),
        start,
        start,
    )
    .picture(move |now| {
        if now.is_solved() {
            return vec![buffer_with_lines(&editor, 0..0)];
        }
        let at = pointed(now.count_up_to(start));
        let line = editor.chars(new).iter().map(|&ch| {
            if ch == '\n' { Cell::text("\\n", Mark::Faint) } else { Cell::char(ch, Mark::Pointer) }
        });
        let tried = Row::new(say!("新内容", "new"), at.start.max(old.address), line);
        vec![figure(buffer(&before, 0..0).into_iter().chain([tried]))]
    })
    .reply(
        old.address as i64,
        say!(
            "原处只有 {room} 个单元，会盖掉第 {SECOND} 行的开头。",
            "Its old place has only {room} cells, so it would overwrite the start of line {SECOND}."
        ),
    )
    .otherwise(say!(
        "看图，它上面还有别的行在用的字符。",
        "See the picture: other lines still use some of the cells above it."
    ))
    .hint(say!("到所有字符的后面去找地方。", "Look for room after all the text."))
    .because(say!(
        "原处放不下的行，整行写到缓冲区末尾，再把行表里它的起始地址改为 {start}、长度改为 {length}。别的行都不动。新插入的行也写在末尾。",
        "A line that outgrows its space is written at the end of the buffer. Its entry gets the start {start} and the length {length}, and no other line moves. A newly inserted line goes to the end too."
    ));
    step.ask(task)
}

fn table_order() -> Step {
    let editor = grown();
    let starts_in =
        |editor: &Editor| editor.lines().iter().map(|line| line.address as i64).collect::<Vec<_>>();
    let (starts, stale) = (starts_in(&editor), starts_in(&original()));
    let mut rising = starts.clone();
    rising.sort_unstable();
    let step = Step::new("table-order", say!("行表的顺序", "The order of the table")).show(say!(
        "现在，各行在缓冲区里的先后，和它们在屏幕上的先后不一样了。",
        "The lines no longer lie in the buffer in the order in which the screen shows them."
    ));
    let task = Task::typed(
        say!(
            "按行表的顺序，写出三行的起始地址。",
            "Give the three start addresses, in the order of the line table."
        ),
        Answer::Entries(starts),
    )
    .picture(move |now| {
        [buffer_with_lines(&editor, 0..0)]
            .into_iter()
            .chain(now.is_solved().then(|| line_table(&editor, None)))
            .collect()
    })
    .reply_if(
        move |given| given.numbers() == rising,
        say!(
            "这是按地址排的。行表按行号排，第 {FIRST} 行仍在最前面。",
            "That is the order of the addresses. The table goes by line number, so line {FIRST} is still first."
        ),
    )
    .reply_if(
        move |given| given.numbers() == stale,
        say!(
            "第 {FIRST} 行已经搬走了，原处只是没人用的旧内容。",
            "Line {FIRST} has moved. Its old place holds only text that nobody uses."
        ),
    )
    .hint(say!(
        "依次找到 {FIRST}、{SECOND}、{THIRD}，读它们上方的地址。",
        "Find {FIRST}, {SECOND} and {THIRD} in turn, and read the address above each."
    ))
    .because(say!(
        "文本的顺序由行表决定，与各行放在哪里无关。",
        "The line table decides the order of the text, wherever the lines may lie."
    ));
    step.ask(task)
}

fn deleting() -> Step {
    let (before, editor) = (grown(), without(grown(), SECOND));
    let gone = before.lines()[1].address;
    let step = Step::new("deleting", say!("删除一行", "Deleting a line")).show(say!(
        "命令 delete {SECOND} 要删除第 {SECOND} 行。",
        "The command \"delete {SECOND}\" deletes line {SECOND}."
    ));
    let offers = [
        wrong(
            say!("把后面的字符全部前移", "Move all the later characters up"),
            say!(
                "那要搬很多字符，还得改后面各行的地址。有更省事的办法。",
                "That moves many characters, and changes the later addresses too. There is an easier way."
            ),
        ),
        wrong(
            say!("把这一行改成空格", "Overwrite the line with blanks"),
            say!(
                "行表里还有它，屏幕上就会留下一行空格。",
                "It would still be in the table, so the screen would show a line of blanks."
            ),
        ),
        right(say!("从行表里去掉这一项", "Take its entry out of the line table")),
    ];
    let task = Task::pick(say!("最少要做什么？", "What is the least that has to be done?"), offers)
        .picture(move |now| {
            vec![buffer_with_lines(if now.is_solved() { &editor } else { &before }, 0..0)]
        })
        .hint(say!(
            "编辑程序只显示行表里有的行。",
            "The editor shows only the lines that are in the table."
        ))
        .because(say!(
            "{SHORTER} 还躺在地址 {gone}，但行表里没有它，它就不再是文本的一部分。删除只改表，不动字符。",
            "{SHORTER} still lies at address {gone}. But no entry leads to it, so it is no longer part of the text. Deleting changes the table, and moves no characters."
        ));
    step.ask(task)
}

/// Each page's entry beside the lines that it has. The entry of the page `hidden` is left for the learner.
fn pages(editor: &Editor, hidden: Option<usize>) -> Block {
    let row = |index: usize| {
        let first = if hidden == Some(index) {
            entry("?")
        } else {
            entry(editor.pages()[index].first_line)
        };
        let numbers = editor.lines().iter().map(|line| line.number);
        let on_page = joined(numbers.filter(|&number| editor.page_of(number) == index), ", ");
        vec![entry(index + 1), first, say!("（这页上有 {on_page}）", "(this page has {on_page})")]
    };
    let header = vec![say!("页号", "page"), say!("起始行号", "first line")];
    Block::Grid([header].into_iter().chain((0..editor.pages().len()).map(row)).collect())
}

fn page_table() -> Step {
    let editor = original();
    let (first, next) = (editor.pages()[0].first_line, editor.pages()[1].first_line);
    let last = editor
        .lines()
        .iter()
        .map(|line| line.number)
        .take_while(|&number| number < next)
        .last()
        .unwrap_or(first);
    let step = Step::new("page-table", say!("页表", "The page table")).show(say!(
        "长的文本还要分页，页也是文本的子串（在文件里用换页符隔开）。页表记下每一页的起始行号。\n回到最初的三行 {FIRST}、{SECOND}、{THIRD}，把它们分成两页：",
        "A long text is also split into pages, which are substrings too. (In a file, a form feed character ends a page.) The page table holds the number of each page's first line.\nHere are the original lines {FIRST}, {SECOND} and {THIRD} again, on two pages:"
    ));
    let task = Task::dial(
        say!("第 1 页的最后一行是哪一行？", "Which is the last line of page 1?"),
        last as i64,
        FIRST as i64..=THIRD as i64,
    )
    .picture(move |now| {
        let row = |(index, page): (usize, &Page)| vec![entry(index + 1), entry(page.first_line)];
        let header = vec![say!("页号", "page"), say!("起始行号", "first line")];
        let bare = Block::Grid(
            [header].into_iter().chain(editor.pages().iter().enumerate().map(row)).collect(),
        );
        vec![if now.is_solved() { pages(&editor, None) } else { bare }]
    })
    .reply(
        next as i64,
        say!("第 {next} 行已经是第 2 页的开头了。", "Line {next} is already the start of page 2."),
    )
    .reply(
        first as i64,
        say!(
            "这是它的第一行。第 2 页开始之前的行都属于它。",
            "That is its first line. It has every line until page 2 begins."
        ),
    )
    .hint(say!("第 2 页从哪一行开始？再往前一行。", "Where does page 2 begin? Go one line back."))
    .because(say!(
        "下一页开始之前，就是这一页结束的地方，所以每页只记起始行号就够了。查找时先查页表，再查行表，最后到缓冲区取字符。",
        "A page ends where the next begins, so its first line is all that we need to store. The page table leads to the line table, and the line table leads to the characters."
    ));
    step.ask(task)
}

fn first_line_of_a_page() -> Step {
    let editor = without(original(), FIRST);
    let (first, next) = (editor.pages()[0].first_line, editor.pages()[1].first_line);
    let step =
        Step::new("first-line-of-a-page", say!("删除一页的第一行", "Deleting a page's first line"))
            .show(say!(
                "现在执行 delete {FIRST}。麻烦的是，页表里第 1 页记的正是这一行。",
                "Now we run \"delete {FIRST}\". But that is the very line that the page table holds for page 1."
            ));
    let task = Task::dial(
        say!("第 1 页的起始行号现在应该是多少？", "What should the entry of page 1 be now?"),
        first as i64,
        FIRST as i64..=THIRD as i64,
    )
    .picture(move |now| vec![pages(&editor, (!now.is_solved()).then_some(0))])
    .reply(
        FIRST as i64,
        say!(
            "行表里已经没有第 {FIRST} 行了，别的行也不会重新编号。",
            "The line table no longer has a line {FIRST}, and the other lines keep their numbers."
        ),
    )
    .reply(
        next as i64,
        say!(
            "那是第 2 页的行。第 1 页自己还剩一行。",
            "That line is on page 2. Page 1 still has a line of its own."
        ),
    )
    .hint(say!(
        "这一页剩下的行里，哪一行在最前面？",
        "Which of the lines that remain on this page comes first?"
    ))
    .because(say!(
        "删掉的是一页的第一行时，页表的这一项改成下一行的行号。删别的行，页表不用改。删除整页，也只是从两张表里去掉相应的项。",
        "When a page loses its first line, its entry moves to the following line. Deleting any other line leaves the page table alone. Even deleting a whole page only takes entries out of the two tables."
    ));
    step.ask(task)
}

fn summary() -> Step {
    let points = say!(
        "- 整个文本是一个串，页和行都是它的子串。\n- 行表按行号排列，记录行号、起始地址和长度（含换行符）。页表记录每页的起始行号。\n- 改后放得下的行留在原处；放不下的写到缓冲区末尾，起始地址随之改变。\n- 删除只改表，不动字符。删掉一页的第一行，页表改记下一行。",
        "- A whole text is one string. Its pages and lines are substrings.\n- The line table holds each line's number, start and length (with the newline), in line order. The page table holds each page's first line.\n- A changed line stays where it is if it fits. If not, it goes to the end of the buffer, and its start changes.\n- Deleting changes only the tables. If the line began a page, that page's entry moves to the following line."
    );
    let outlook = say!(
        "编辑程序还用页指针、行指针和字符指针，记住你正在哪一页、哪一行、哪个字符。像本课这样靠命令工作的叫行编辑程序，常用的命令有列出、插入、删除、修改、查找和替换。",
        "An editor also keeps a page pointer, a line pointer and a character pointer, which say where you are working. One that is driven by commands, as here, is a line editor. Its usual commands are list, insert, delete, change, find and replace."
    );
    Step::new("summary", say!("小结", "Summary")).show(points).show(outlook).live(
        say!("自己编辑这段文本", "edit this text yourself"),
        Demo::Editor { editor: original(), edits: Vec::new() },
    )
}
