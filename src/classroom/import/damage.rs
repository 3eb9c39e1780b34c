//! Values that a spreadsheet has changed on its own.

/// `2.02401E+11`: a long number whose last digits a spreadsheet has dropped.
pub fn is_rounded(cell: &str) -> bool {
    let is_number = |text: &str| {
        !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || b".,".contains(&byte))
    };
    cell.trim_start_matches('-')
        .to_uppercase()
        .split_once("E+")
        .is_some_and(|(digits, power)| is_number(digits) && is_number(power))
}

/// `2024001.0`, `2,024,001` or `#REF!`: what a program makes of an id that it takes for a number.
pub fn is_reformatted(id: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let has_point = id.split_once('.').is_some_and(|(whole, zeros)| {
        whole.len() >= 4 && is_digits(whole) && ["0", "00"].contains(&zeros)
    });
    let has_thousands = id.split_once([',', '.', ' ']).is_some_and(|(first, rest)| {
        let is_group = |group: &str| group.len() == 3 && is_digits(group);
        first.len() <= 3 && is_digits(first) && rest.split([',', '.', ' ']).all(is_group)
    });
    has_point || has_thousands || ["#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#N/A"].contains(&id)
}

/// `4-Mar`, `3月4日` or `2026-03-04`: what a spreadsheet makes of `3/4`.
pub fn is_date(cell: &str) -> bool {
    const MONTHS: [&str; 12] =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    let parts: Vec<&str> = cell.split(['-', '/']).collect();
    let is_year = |part: &&str| {
        part.len() == 4 && part.parse::<u16>().is_ok_and(|year| (1899..2100).contains(&year))
    };
    (cell.contains('月') && cell.contains(|ch: char| ch.is_ascii_digit()))
        || (parts.len() == 2 && parts.iter().any(|part| MONTHS.contains(part)))
        || (parts.len() == 3 && parts.iter().any(is_year))
}
