use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    #[default]
    En,
    Zh,
}

impl Lang {
    pub fn of_locale() -> Lang {
        let chinese = sys_locale::get_locale().is_some_and(|locale| locale.starts_with("zh"));
        if chinese { Lang::Zh } else { Lang::En }
    }

    pub fn other(self) -> Lang {
        match self {
            Lang::En => Lang::Zh,
            Lang::Zh => Lang::En,
        }
    }
}

/// A text in both languages. Which one is shown is settled only when it is drawn or printed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Prose {
    pub en: String,
    pub zh: String,
}

impl Prose {
    pub fn get(&self, lang: Lang) -> &str {
        match lang {
            Lang::En => &self.en,
            Lang::Zh => &self.zh,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.en.is_empty() && self.zh.is_empty()
    }

    /// Adds a sentence. Chinese puts no blank between two.
    pub fn then(self, next: Prose) -> Prose {
        Prose::join([self, next], " ", "")
    }

    /// Adds a sentence if there is one.
    pub fn then_some(self, next: Option<Prose>) -> Prose {
        self.then(next.unwrap_or_default())
    }

    pub fn lines(lines: impl IntoIterator<Item = Prose>) -> Prose {
        Prose::join(lines, "\n", "\n")
    }

    pub fn list(items: impl IntoIterator<Item = impl Into<Prose>>) -> Prose {
        Prose::join(items.into_iter().map(Into::into), ", ", "、")
    }

    pub fn join(parts: impl IntoIterator<Item = Prose>, en: &str, zh: &str) -> Prose {
        let parts = parts.into_iter().filter(|part| !part.is_empty());
        let (english, chinese): (Vec<_>, Vec<_>) = parts.map(|part| (part.en, part.zh)).unzip();
        Prose { en: english.join(en), zh: chinese.join(zh) }
    }

    pub fn map(&self, change: impl Fn(&str) -> String) -> Prose {
        Prose { en: change(&self.en), zh: change(&self.zh) }
    }

    /// As it starts a sentence or a title.
    pub fn capitalised(mut self) -> Prose {
        if let Some(initial) = self.en.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        self
    }

    /// A number with its unit, which is plural in English where it has to be.
    pub fn count(number: impl ToString, [one, many, chinese]: [&str; 3]) -> Prose {
        let number = number.to_string();
        let unit = if number == "1" { one } else { many };
        Prose { en: format!("{number} {unit}"), zh: format!("{number} {chinese}") }
    }
}

/// Text that reads the same in both languages, such as code or a number.
impl From<String> for Prose {
    fn from(text: String) -> Self {
        Prose { en: text.clone(), zh: text }
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

/// Anything that can stand in a message.
pub trait Phrase {
    fn phrase(&self, lang: Lang) -> String;
}

impl Phrase for Prose {
    fn phrase(&self, lang: Lang) -> String {
        self.get(lang).to_owned()
    }
}

impl<T: Phrase + ?Sized> Phrase for &T {
    fn phrase(&self, lang: Lang) -> String {
        (**self).phrase(lang)
    }
}

macro_rules! same_in_both_languages {
    ($($type:ty),*) => {$(
        impl Phrase for $type {
            fn phrase(&self, _: Lang) -> String {
                self.to_string()
            }
        }
    )*};
}

same_in_both_languages!(str, String, char, usize, u64, i64, i32, f64);
