//! A walk as lines of text in and out.

use super::console::Console;
use crate::explain::block::Block;
use crate::messages::{Prose, tutor as say};
use crate::quiz::answer::{folded, is_blank};
use crate::tutor::{Control, Walk};

pub fn print_blocks(console: &mut Console, blocks: &[Block]) {
    let mut follows_picture = false;
    for block in blocks {
        let text = block.plain_text(console.width(), console.voice);
        if text.is_empty() {
            continue;
        }
        // Two pictures with nothing between them would read as one.
        let is_picture = !matches!(block, Block::Text(_) | Block::Marked(..));
        if is_picture && follows_picture {
            console.line("");
        }
        console.line(&text);
        follows_picture = is_picture;
    }
}

pub fn asks_to_stop(line: &str) -> bool {
    matches!(folded(line).as_str(), "." | "。")
}

/// Puts the walk's current step to the learner. Says whether they want to go on.
pub fn put_step(
    walk: &mut Walk,
    console: &mut Console,
    next_line: &mut dyn FnMut() -> Option<String>,
) -> bool {
    let screen = walk.screen("");
    console.line("");
    console.say(&Prose::join(
        [say::step_of(walk.at() + 1, walk.steps().len()).capitalised(), walk.step().title.clone()],
        ": ",
        "：",
    ));
    print_blocks(console, &screen.above);
    console.say(&screen.prompt);
    print_blocks(console, &screen.below);
    let mut shown = screen.above;
    while let Some(task) = walk.open_task() {
        if let Control::Choose(options) = &task.control {
            let numbered = (1..)
                .zip(options)
                .map(|(number, option): (usize, _)| option.map(|text| format!("{number}. {text}")));
            console.say(&Prose::lines(numbered));
        }
        console.say(&task.form());
        console.flush();
        let Some(line) = next_line() else { return false };
        match folded(&line).as_str() {
            _ if asks_to_stop(&line) => return false,
            _ if is_blank(&line) => return true,
            "?" => walk.hint(),
            "=" => walk.reveal(),
            _ => walk.submit(&line),
        }
        // Only a picture that the answer has changed is printed again.
        let screen = walk.screen("");
        let text = |block: &Block| block.plain_text(console.width(), console.voice);
        let is_new = |block: &&Block| !shown.iter().any(|old| text(old) == text(block));
        let changed: Vec<Block> = screen.above.iter().filter(is_new).cloned().collect();
        print_blocks(console, &changed);
        print_blocks(console, &screen.below);
        shown = screen.above;
    }
    true
}

/// Every step from the current one on, until the learner stops.
pub fn put_steps(
    walk: &mut Walk,
    console: &mut Console,
    next_line: &mut dyn FnMut() -> Option<String>,
) {
    console.say(&say::plain_step_keys());
    while put_step(walk, console, next_line) && walk.go_to(walk.at() + 1) {}
}
