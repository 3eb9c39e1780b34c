//! The three matchers side by side, each after the same number of comparisons.

use super::picture::{self, Future};
use super::{Count, SLICE};
use crate::explain::figure::Mark;
use crate::explain::matching::{algorithm_name, pointers};
use crate::messages::{matching as steps, screens as say};
use crate::strings::matching::{Algorithm, Search, Timeline};
use crate::ui::canvas::{Canvas, split_top};
use ratatui::layout::{Constraint, Layout, Rect};

pub struct Race {
    /// The two matchers that the pane is not stepping through itself.
    runners: Vec<Timeline>,
    /// The comparisons that each is allowed.
    allowed: u64,
}

fn comparisons(runner: &Timeline) -> u64 {
    runner.frame().state.counts.comparisons
}

impl Race {
    pub fn new(search: &Search) -> Race {
        let others =
            Algorithm::ALL.into_iter().filter(|&other| other != search.options().algorithm);
        let runners = others.map(|other| Timeline::new(search.with_algorithm(other))).collect();
        Race { runners, allowed: 0 }
    }

    fn is_level(runner: &Timeline, allowed: u64) -> bool {
        let (made, is_over) = (comparisons(runner), runner.frame().state.finished);
        made == allowed || (made < allowed && is_over)
    }

    pub fn is_catching_up(&self) -> bool {
        !self.runners.iter().all(|runner| Race::is_level(runner, self.allowed))
    }

    /// Brings each runner one slice of steps nearer to a number of comparisons.
    pub fn follow(&mut self, allowed: u64) {
        self.allowed = allowed;
        for runner in &mut self.runners {
            if let Some(surplus @ 1..) = comparisons(runner).checked_sub(allowed) {
                // No more than two steps that compare nothing come between two comparisons.
                runner.aim(runner.frame().number.saturating_sub(3 * surplus + 2));
            }
            let mut budget = SLICE;
            while budget > 0 && !Race::is_level(runner, allowed) {
                // A step makes at most one comparison, so this cannot go too far.
                let steps = allowed.saturating_sub(comparisons(runner)).clamp(1, budget);
                runner.aim(runner.frame().number + steps);
                runner.travel(steps);
                budget -= steps;
            }
        }
    }

    pub fn draw(&self, own: &Timeline, totals: &[Count; 3], canvas: &mut Canvas, area: Rect) {
        let [heading, rest] = split_top(area, 1);
        let note = canvas.piece(&say::race_note(steps::comparisons(self.allowed)), Mark::Strong);
        canvas.line(heading, 0, &[("  ".into(), Mark::Plain), note]);
        let lanes = Layout::horizontal([Constraint::Fill(1); 3]).split(rest);
        for (total, &lane) in totals.iter().zip(&*lanes) {
            let is_counted =
                |runner: &&Timeline| runner.search().options() == total.search.options();
            let runner = self.runners.iter().find(is_counted).unwrap_or(own);
            let (search, frame) = (runner.search(), runner.frame());
            let i = canvas.base.position(pointers(frame, search.pattern().len()).i);
            let place = frame.step.map(|_| say::race_place(frame.state.counts.passes, i));
            let name = algorithm_name(search.options().algorithm).capitalised();
            let inner = canvas.frame(lane, &name, &place.unwrap_or_default());
            let room = usize::from(inner.height);
            canvas.lines(inner, &picture::lines(runner, Future::Hidden, canvas, inner.width, room));
            let needed = total.state.counts.comparisons;
            match total.state.finished {
                false => {}
                true if comparisons(runner) == needed => {
                    canvas.footnote(lane, &say::race_over(steps::comparisons(needed)), Mark::Right)
                }
                true => canvas.footnote(
                    lane,
                    &say::race_running(steps::comparisons(needed)),
                    Mark::Faint,
                ),
            }
        }
    }
}

#[test]
fn every_runner_has_made_the_allowed_comparisons_or_all_of_its_own() {
    use crate::strings::chars;
    use crate::strings::matching::Options;
    let options = Options { all: true, ..Options::default() };
    let search = Search::unchecked(&chars(&"aaabbaaaabc".repeat(60)), &chars("aaaab"), options);
    let mut race = Race::new(&search);
    for allowed in [1, 7, 6, 700, 699, 5000, 720, 3, 0] {
        race.follow(allowed);
        assert!(!race.is_catching_up());
        for runner in &race.runners {
            assert_eq!(comparisons(runner), allowed.min(runner.search().run().counts.comparisons));
        }
    }
}
