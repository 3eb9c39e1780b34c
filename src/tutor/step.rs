//! One step: something to read or see, and usually one small thing to do.

use crate::explain::block::Block;
use crate::explain::demo::Demo;
use crate::messages::{Prose, tutor as say};
use crate::quiz::Question;
use crate::quiz::answer::{Answer, chosen, folded, letter};
use crate::strings::Base;
use crate::text::{clipped, printable};
use std::ops::RangeInclusive;
use std::rc::Rc;

#[derive(Clone)]
pub struct Step {
    /// What a lesson remembers the learner's place by, so it must not change. The steps of a
    /// worked question have none.
    pub id: &'static str,
    /// A few words, for the heading and the outline.
    pub title: Prose,
    /// What comes before the task.
    pub lead: Vec<Block>,
    pub task: Option<Task>,
    pub example: Option<LiveExample>,
}

/// A problem that the learner can open in its own pane, from a step.
#[derive(Clone)]
pub struct LiveExample {
    /// A few words on what there is to do in it.
    pub invitation: Prose,
    pub demo: Demo,
}

impl Step {
    pub fn asking(title: Prose, task: Task) -> Step {
        Step::new("", title).ask(task)
    }

    /// A step of a lesson. Unless it is given a task, it is only read.
    pub fn new(id: &'static str, title: Prose) -> Step {
        Step { id, title, lead: Vec::new(), task: None, example: None }
    }

    /// Adds a paragraph, a figure or any other block.
    pub fn show(mut self, block: impl Into<Block>) -> Step {
        self.lead.push(block.into());
        self
    }

    pub fn ask(self, task: Task) -> Step {
        Step { task: Some(task), ..self }
    }

    pub fn live(self, invitation: Prose, demo: Demo) -> Step {
        Step { example: Some(LiveExample { invitation, demo }), ..self }
    }
}

/// An option of [`Task::pick`].
pub enum Choice {
    Right(Prose),
    /// The option, and the reply to a learner who picks it.
    Wrong(Prose, Prose),
}

/// How the learner answers. In lines of text, each of these is typed.
#[derive(Clone)]
pub enum Control {
    Type,
    /// A number that the arrows change, while the picture follows: a slide, a length, a position.
    Dial(RangeInclusive<i64>),
    Choose(Vec<Prose>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    /// The picture must not give the answer away.
    Trying,
    /// The given answer has been checked and is wrong. The picture may show why.
    Wrong,
    /// The given answer is the right one.
    Solved,
}

/// What a task's picture is drawn for.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub phase: Phase,
    /// What is in the field, which may be half an answer.
    pub typed: &'a str,
    pub given: Option<&'a Answer>,
}

impl Moment<'_> {
    pub fn is_solved(self) -> bool {
        self.phase == Phase::Solved
    }

    /// The number on a dial, or in the field.
    pub fn number(self) -> Option<i64> {
        self.given?.numbers().first().copied()
    }

    /// That number as a count, a length or a slide, if the picture has room for it.
    pub fn count_up_to(self, most: usize) -> Option<usize> {
        usize::try_from(self.number()?).ok().filter(|&count| count <= most)
    }

    /// That number as a position among this many, counted from 0.
    pub fn offset_among(self, count: usize, base: Base) -> Option<usize> {
        base.offset(self.number()?).filter(|&offset| offset < count)
    }

    /// The option that has been handed in, so that the picture may show what it leads to.
    pub fn tried_option(self) -> Option<usize> {
        self.option().filter(|_| self.phase != Phase::Trying)
    }

    /// The option that is chosen, counted from 0.
    pub fn option(self) -> Option<usize> {
        match self.given? {
            Answer::Letters { chosen, .. } => chosen.first().copied(),
            _ => None,
        }
    }
}

type Painter = dyn Fn(Moment) -> Vec<Block>;
type Critic = dyn Fn(&Answer) -> Option<Prose>;

#[derive(Clone)]
enum Marker {
    Expected,
    /// More than one answer is right.
    Test(Rc<dyn Fn(&Answer) -> bool>),
    /// The whole question's own reading and marking.
    Question(Question),
}

#[derive(Clone)]
pub struct Task {
    pub prompt: Prose,
    pub expected: Answer,
    pub control: Control,
    /// Said once it is solved.
    pub why: Prose,
    /// Shown under that.
    pub afterwards: Vec<Block>,
    /// Wrong answers that are likely, as they are typed, each with a reply of its own.
    pub replies: Vec<(String, Prose)>,
    /// From a nudge to the rule with this step's values. The value itself always follows them.
    hints: Vec<Prose>,
    /// How to write the answer, where the words that go with its shape do not fit.
    form: Option<Prose>,
    picture: Option<Rc<Painter>>,
    critic: Option<Rc<Critic>>,
    marker: Marker,
}

impl Task {
    pub fn typed(prompt: Prose, expected: Answer) -> Task {
        Task {
            prompt,
            expected,
            control: Control::Type,
            why: Prose::default(),
            afterwards: Vec::new(),
            replies: Vec::new(),
            hints: Vec::new(),
            form: None,
            picture: None,
            critic: None,
            marker: Marker::Expected,
        }
    }

    pub fn number(prompt: Prose, expected: i64) -> Task {
        Task::typed(prompt, Answer::Integer(expected))
    }

    pub fn dial(prompt: Prose, expected: i64, range: RangeInclusive<i64>) -> Task {
        Task { control: Control::Dial(range), ..Task::number(prompt, expected) }
    }

    pub fn choice(prompt: Prose, options: Vec<Prose>, right: usize) -> Task {
        let expected = Answer::Letters { chosen: vec![right], options: options.len() };
        Task { control: Control::Choose(options), ..Task::typed(prompt, expected) }
    }

    /// A choice in which every wrong option has its reply.
    pub fn pick(prompt: Prose, choices: impl IntoIterator<Item = Choice>) -> Task {
        let (mut options, mut replies, mut right) = (Vec::new(), Vec::new(), 0);
        for (index, choice) in choices.into_iter().enumerate() {
            match choice {
                Choice::Right(option) => {
                    right = index;
                    options.push(option);
                }
                Choice::Wrong(option, reply) => {
                    options.push(option);
                    replies.push(((index + 1).to_string(), reply));
                }
            }
        }
        Task { replies, ..Task::choice(prompt, options, right) }
    }

    /// Asks for the answer to a whole computed question, which must not be a multiple choice.
    pub fn whole(prompt: Prose, question: &Question) -> Option<Task> {
        let (expected, own) = (question.key()?.clone(), question.clone());
        let task =
            Task { marker: Marker::Question(question.clone()), ..Task::typed(prompt, expected) };
        Some(task.when_wrong(move |given| own.diagnosis(&given.text())))
    }

    pub fn hint(mut self, hint: Prose) -> Task {
        self.hints.push(hint);
        self
    }

    pub fn written_as(self, form: Prose) -> Task {
        Task { form: Some(form), ..self }
    }

    pub fn because(self, why: Prose) -> Task {
        Task { why, ..self }
    }

    /// Adds a block that appears once the task is solved.
    pub fn then_show(mut self, block: impl Into<Block>) -> Task {
        self.afterwards.push(block.into());
        self
    }

    /// What to say to one likely wrong answer, given as it is typed. It goes before `when_wrong`.
    pub fn reply(mut self, wrong: impl ToString, reply: Prose) -> Task {
        self.replies.push((wrong.to_string(), reply));
        self
    }

    pub fn picture(self, paint: impl Fn(Moment) -> Vec<Block> + 'static) -> Task {
        Task { picture: Some(Rc::new(paint)), ..self }
    }

    /// What to say to a particular wrong answer, without giving the right one.
    pub fn when_wrong(self, critic: impl Fn(&Answer) -> Option<Prose> + 'static) -> Task {
        Task { critic: Some(Rc::new(critic)), ..self }
    }

    pub fn accepting(self, test: impl Fn(&Answer) -> bool + 'static) -> Task {
        Task { marker: Marker::Test(Rc::new(test)), ..self }
    }

    pub fn read(&self, typed: &str) -> Option<Answer> {
        match (&self.control, &self.marker) {
            (Control::Choose(options), _) => {
                // Options are numbered, since an input method may swallow letters.
                let number = folded(typed).parse::<usize>().ok();
                let by_number = number.filter(|number| (1..=options.len()).contains(number));
                let chosen = by_number
                    .map(|number| vec![number - 1])
                    .or_else(|| chosen(typed, options, false));
                let chosen = chosen.filter(|chosen| chosen.len() == 1)?;
                Some(Answer::Letters { chosen, options: options.len() })
            }
            (_, Marker::Question(question)) => question.read(typed),
            _ => self.expected.read(typed),
        }
    }

    pub fn is_right(&self, given: &Answer) -> bool {
        match &self.marker {
            Marker::Expected => self.expected.share(given) == 1.0,
            Marker::Test(test) => test(given),
            Marker::Question(question) => question.is_right(given),
        }
    }

    pub fn critique(&self, given: &Answer) -> Option<Prose> {
        let is_given = |wrong: &str| self.read(wrong).as_ref() == Some(given);
        match self.replies.iter().find(|(wrong, _)| is_given(wrong)) {
            Some((_, reply)) => Some(reply.clone()),
            None => self.critic.as_ref()?(given),
        }
    }

    pub fn paint(&self, moment: Moment) -> Vec<Block> {
        self.picture.as_ref().map(|paint| paint(moment)).unwrap_or_default()
    }

    /// How to write an answer.
    pub fn form(&self) -> Prose {
        match (&self.control, &self.marker) {
            (Control::Choose(options), _) => say::give_option_number(options.len()),
            (_, Marker::Question(question)) => question.form(),
            _ => self.form.clone().unwrap_or_else(|| self.expected.form()),
        }
    }

    /// An answer as it stands in a sentence. An option is given by its words.
    pub fn shown(&self, answer: &Answer) -> Prose {
        match (&self.control, answer) {
            (Control::Choose(options), Answer::Letters { chosen, .. }) => {
                Prose::list(chosen.iter().map(|&index| {
                    options.get(index).cloned().unwrap_or(letter(index).to_string().into())
                }))
            }
            _ => answer.shown().into(),
        }
    }

    /// The learner's own answer in a sentence. A fraction stays as they wrote it.
    pub fn echo(&self, given: &Answer, typed: &str) -> Prose {
        match given {
            Answer::Decimal(_) => printable(&clipped(&folded(typed), 40)).into(),
            _ => self.shown(given),
        }
    }

    /// Text that is marked right.
    pub fn solution(&self) -> String {
        match &self.expected {
            Answer::Letters { chosen, .. } => (chosen[0] + 1).to_string(),
            other => other.text(),
        }
    }

    /// The hints in order. The last is the value.
    pub fn ladder(&self) -> Vec<Prose> {
        self.hints.iter().cloned().chain([say::it_is(self.shown(&self.expected))]).collect()
    }
}
