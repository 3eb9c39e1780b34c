//! The three ways in which a file ends a line. The editor's buffer has a newline for each.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineEnd {
    Lf,
    CrLf,
    Cr,
}

impl LineEnd {
    /// Each line end of a file, in order.
    pub fn all_in(file: &str) -> impl Iterator<Item = LineEnd> {
        file.match_indices(['\n', '\r']).filter_map(|(at, found)| match found {
            "\r" if file[at..].starts_with("\r\n") => Some(LineEnd::CrLf),
            "\r" => Some(LineEnd::Cr),
            _ => (!file[..at].ends_with('\r')).then_some(LineEnd::Lf),
        })
    }

    /// The commonest in a file. LF wins a tie.
    pub fn usual_in(file: &str) -> LineEnd {
        let count = |end: &LineEnd| LineEnd::all_in(file).filter(|other| other == end).count();
        [LineEnd::Cr, LineEnd::CrLf, LineEnd::Lf]
            .into_iter()
            .max_by_key(count)
            .unwrap_or(LineEnd::Lf)
    }

    pub fn add_to(self, file: &mut String) {
        file.push_str(match self {
            // Straight after a CR, an LF would be read as a part of it, and an empty line be lost.
            LineEnd::Lf if file.ends_with('\r') => "\r\n",
            LineEnd::Lf => "\n",
            LineEnd::CrLf => "\r\n",
            LineEnd::Cr => "\r",
        });
    }
}
