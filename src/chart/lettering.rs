//! The size and direction of text. Widths are estimated, as measuring through the DOM would force a layout.

fn is_arabic(letter: char) -> bool {
    ('\u{600}'..='\u{6ff}').contains(&letter)
}

/// A slightly generous width for text in a sans-serif face of this size.
pub fn width(text: &str, size: f64) -> f64 {
    let ems = |letter| match letter {
        '\u{2066}'..='\u{2069}' | '\u{64b}'..='\u{652}' => 0.0,
        ' ' | '\u{202f}' | '.' | ',' | ':' | 'i' | 'j' | 'l' | 'I' => 0.3,
        '(' | ')' | '/' | 'f' | 'r' | 't' | '°' => 0.4,
        'm' | 'w' | 'M' | 'W' => 0.92,
        'A'..='Z' => 0.72,
        '0'..='9' | '−' => 0.64,
        _ if is_arabic(letter) => 0.52,
        _ => 0.59,
    };
    size * text.chars().map(ems).sum::<f64>()
}

/// The text, cut short with an ellipsis if it is wider than the room.
pub fn fit(text: &str, size: f64, room: f64) -> String {
    if width(text, size) <= room {
        return text.to_owned();
    }
    let mut used = size;
    let fits = |letter: &char| {
        used += width(letter.encode_utf8(&mut [0; 4]), size);
        used <= room
    };
    text.chars().take_while(fits).chain(['…']).collect()
}

/// The text on one line, or broken at a space into two.
pub fn wrap(text: &str, size: f64, room: f64) -> Vec<String> {
    let spaces = text.match_indices(' ').map(|(at, _)| at);
    match spaces.take_while(|&at| width(&text[..at], size) <= room).last() {
        Some(at) if width(text, size) > room => vec![text[..at].to_owned(), fit(&text[at + 1..], size, room)],
        _ => vec![fit(text, size, room)],
    }
}

pub fn titled(title: &str, unit: &str) -> String {
    match unit {
        "" => title.to_owned(),
        _ if title.chars().any(is_arabic) => format!("{title} \u{2066}({unit})\u{2069}"),
        _ => format!("{title} ({unit})"),
    }
}

/// Text as it is handed to a backend: Arabic reads from the right within a picture that runs from the left, and
/// characters that XML forbids become spaces.
pub fn printable(text: &str) -> String {
    let text = text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ");
    if text.chars().any(is_arabic) { format!("\u{2067}{text}\u{2069}") } else { text }
}
