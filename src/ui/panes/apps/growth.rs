//! Comparisons against the length of the text: on prose or the learner's input, and at worst.

use crate::explain::examples::PROSE;
use crate::explain::figure::{Mark, bar};
use crate::explain::matching::refusal;
use crate::messages::{Prose, matching, panes as say};
use crate::strings::matching::{Algorithm, Options, Search};
use crate::strings::{chars, limits};
use crate::text::{clipped, quoted};
use crate::ui::canvas::{Canvas, split_left, split_top};
use crate::ui::dialog::Form;
use crate::ui::keymap::{Action, Context};
use crate::ui::pane::{Env, Pane, Reply, Typed};
use crate::ui::panes::matching::Count;
use jiff::Timestamp;
use ratatui::layout::Rect;
use std::time::Duration;

const PROSE_LENGTH: usize = 800;
const PROSE_PATTERN: &str = "the same letters";
/// The text is cut to each of this many lengths, evenly spaced.
const CUTS: usize = 4;
/// With the frame, and an empty line between each two cuts.
const CHART_HEIGHT: usize = CUTS * 4 + 1;
const NOTE_HEIGHT: usize = 4;

// The fields of the form.
const TEXT: usize = 0;
const PATTERN: usize = 1;

pub struct GrowthPane {
    own: Option<Search>,
    pattern_length: usize,
    /// For each of the two charts, each cut and each algorithm in turn.
    charts: [Vec<Count>; 2],
    /// What the learner has typed here, until the other panes are told.
    typed: Typed,
}

fn counts(text: &[char], pattern: &[char]) -> Vec<Count> {
    let count = |cut: usize, algorithm| {
        let options = Options { all: true, ..Options::from(algorithm) };
        Count::new(Search::unchecked(&text[..text.len() * cut / CUTS], pattern, options))
    };
    (1..=CUTS).flat_map(|cut| Algorithm::ALL.map(|algorithm| count(cut, algorithm))).collect()
}

impl GrowthPane {
    pub fn new(own: Option<Search>) -> GrowthPane {
        GrowthPane::with_length(own, 8)
    }

    fn with_length(own: Option<Search>, pattern_length: usize) -> GrowthPane {
        let (prose, phrase) = (chars(PROSE), chars(PROSE_PATTERN));
        let (text, pattern) =
            own.as_ref().map_or((&prose[..PROSE_LENGTH], &phrase[..pattern_length]), |own| {
                (own.text(), own.pattern())
            });
        let worst = [vec!['0'; pattern.len() - 1], vec!['1']].concat();
        let charts = [counts(text, pattern), counts(&vec!['0'; text.len()], &worst)];
        GrowthPane { own, pattern_length, charts, typed: Typed::default() }
    }

    /// The search of the first chart, on its whole text.
    fn search(&self) -> &Search {
        &self.charts[0][self.charts[0].len() - 1].search
    }

    fn all(&self) -> impl Iterator<Item = &Count> {
        self.charts.iter().flatten()
    }

    fn draw_chart(&self, canvas: &mut Canvas, area: Rect, title: Prose, chart: &[Count]) {
        let inner = canvas.frame(
            area,
            &title,
            &format!("T={}", clipped(&quoted(chart[0].search.pattern()), 18)).into(),
        );
        // Both charts have one scale, so that they can be held against each other.
        let most = self.all().map(|count| count.state.counts.comparisons).max().unwrap_or(0).max(1);
        let digits = most.to_string().len() + 2;
        let length_width = format!("n={} ", chart[chart.len() - 1].search.text().len()).len();
        let room = usize::from(inner.width).saturating_sub(length_width + 8 + digits);
        let mut lines = Vec::new();
        for group in chart.chunks(Algorithm::ALL.len()) {
            for (place, (Count { search, state }, name)) in
                group.iter().zip([say::brute(), "next".into(), "nextval".into()]).enumerate()
            {
                let length =
                    if place == 0 { format!("n={}", search.text().len()) } else { String::new() };
                let [(filled, _), _] =
                    bar(state.counts.comparisons as f64 / most as f64, room, canvas.voice);
                let number = format!(
                    " {}{}",
                    state.counts.comparisons,
                    if state.finished { "" } else { "+" }
                );
                let mark = [Mark::Wrong, Mark::Pointer, Mark::Right][place];
                lines.push(vec![
                    canvas.column(&length.into(), length_width, Mark::Strong),
                    canvas.column(&name, 8, Mark::Plain),
                    (filled, mark),
                    (number, Mark::Plain),
                ]);
            }
            lines.extend((usize::from(inner.height) >= CUTS * 4 - 1).then(Vec::new));
        }
        canvas.lines(inner, &lines);
    }
}

impl Pane for GrowthPane {
    fn contexts(&self) -> &'static [Context] {
        &[Context::Growth]
    }

    fn about(&self) -> Prose {
        say::growth_note()
    }

    fn update(&mut self, action: Action, _: &mut Env) -> Reply {
        match action {
            Action::Forward | Action::Back => {
                let length = if action == Action::Back {
                    self.pattern_length - 1
                } else {
                    self.pattern_length + 1
                };
                let typed = self.take_typed();
                *self = GrowthPane {
                    typed,
                    ..GrowthPane::with_length(None, length.clamp(2, PROSE_PATTERN.len()))
                };
            }
            Action::Edit => {
                let search = self.search();
                let form = Form::new(action, say::own_search())
                    .with_text(say::text(), String::from_iter(search.text()))
                    .leading_on();
                return form.with_text(say::pattern(), String::from_iter(search.pattern())).into();
            }
            _ => {}
        }
        Reply::Done
    }

    fn filled(&mut self, _: Action, form: &Form, env: &mut Env) -> Result<Reply, Prose> {
        let text = Some(form.chars(TEXT))
            .filter(|text| text.len() <= limits::STRING)
            .ok_or_else(|| matching::text_too_long(limits::STRING))?;
        let search = Search::new(&text, &form.chars(PATTERN), Options::default())
            .map_err(|error| refusal(error, env.base))?;
        *self = GrowthPane { typed: Typed::of(&search), ..GrowthPane::new(Some(search)) };
        Ok(Reply::Done)
    }

    fn take_typed(&mut self) -> Typed {
        std::mem::take(&mut self.typed)
    }

    fn adopt(&mut self, typed: &Typed) {
        if let Some(search) = typed.applied_to(self.search()) {
            *self = GrowthPane::new(Some(search));
        }
    }

    fn next_wake(&self, _: Timestamp) -> Option<Duration> {
        self.all().any(|count| !count.state.finished).then_some(Duration::ZERO)
    }

    fn tick(&mut self, _: &mut Env) {
        self.charts
            .iter_mut()
            .flatten()
            .filter(|count| !count.state.finished)
            .take(3)
            .for_each(Count::advance);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let room = usize::from(area.height).saturating_sub(NOTE_HEIGHT);
        let [upper, rest] = split_top(area, CHART_HEIGHT.min(room));
        let [lower, _] = split_top(rest, NOTE_HEIGHT + 1);
        let [left, right] = split_left(upper, usize::from(area.width) * 9 / 20);
        self.draw_chart(
            canvas,
            left,
            if self.own.is_some() { say::own_input() } else { say::on_prose() },
            &self.charts[0],
        );
        self.draw_chart(canvas, right, say::worst_case(), &self.charts[1]);
        let inner = canvas.frame(
            lower,
            &say::comparisons_by_length(),
            &format!("m={}", self.charts[0][0].search.pattern().len()).into(),
        );
        canvas.text(inner, &say::growth_note(), Mark::Plain);
    }
}
