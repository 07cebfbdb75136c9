//! Cuts an equation into pieces between which a line may break, since browsers do not break MathML themselves.

/// A bracket or a fraction of more characters than this does not fit across a phone.
const LONG: usize = 26;
const INFIX: [&str; 9] = ["=", "+", "−", "×", "/", "⇒", "≤", "≥", "&lt;"];

/// The elements that stand side by side in some markup.
fn elements(markup: &str) -> Vec<&str> {
    let (mut found, mut start, mut depth) = (Vec::new(), 0, 0);
    for (end, _) in markup.match_indices('>') {
        let tag = markup[..end].rsplit('<').next().unwrap_or_default();
        depth += if tag.starts_with('/') { -1 } else { i32::from(!tag.ends_with('/')) };
        if depth == 0 {
            found.push(&markup[start..=end]);
            start = end + 1;
        }
    }
    found
}

fn inside<'a>(element: &'a str, tag: &str) -> Option<&'a str> {
    element.strip_prefix(&format!("<{tag}>"))?.strip_suffix(&format!("</{tag}>"))
}

/// Roughly, in characters.
fn width(element: &str) -> usize {
    let body = element.split_once('>').and_then(|(_, rest)| rest.rsplit_once('<')).map_or("", |(body, _)| body);
    let widths = elements(body).into_iter().map(width);
    match body.starts_with('<') {
        true if element.starts_with("<mfrac>") => widths.max().unwrap_or(0),
        true => widths.sum(),
        false => body.chars().count() + usize::from(INFIX.contains(&body)),
    }
}

pub fn is_long(element: &str) -> bool {
    width(element) > LONG
}

/// Opens every row but those that short brackets, or the bars of a magnitude, hold together.
fn flatten<'a>(markup: &'a str, flat: &mut Vec<&'a str>) {
    for element in elements(markup) {
        let holds = |row: &str| row.starts_with("<mo>|") || (row.starts_with("<mo>(") && !is_long(element));
        match inside(element, "mrow") {
            Some(row) if !holds(row) || elements(row).last().is_some_and(|last| !last.starts_with("<mo>")) => {
                flatten(row, flat);
            }
            _ => flat.push(element),
        }
    }
}

/// A run of `<math>` elements. A line may break before a sign, and after a comma or a semicolon.
/// Brackets that it may break within cannot stretch, and are square to tell them from those that do.
pub fn wrapped(markup: &str) -> String {
    const OPEN: &str = "<math displaystyle=\"true\">";
    let mut flat = Vec::new();
    flatten(markup, &mut flat);
    let (mut run, mut after_operand) = (format!("<bdi dir=\"ltr\">{OPEN}"), false);
    for element in flat {
        let sign = inside(element, "mo");
        run += &match sign {
            Some(sign) if after_operand && INFIX.contains(&sign) => {
                format!("</math>{OPEN}<mo form=\"infix\">{sign}</mo>")
            }
            Some("−") => "<mo form=\"prefix\">−</mo>".to_owned(),
            Some("," | ";") => format!("{element}</math>{OPEN}"),
            Some("(" | "[") if after_operand => format!("</math>{OPEN}<mo stretchy=\"false\">[</mo>"),
            Some("(" | "[") => "<mo stretchy=\"false\">[</mo>".to_owned(),
            Some(")") => "<mo stretchy=\"false\">]</mo>".to_owned(),
            _ => element.to_owned(),
        };
        after_operand = sign.map_or(after_operand || !element.starts_with("<mspace"), |sign| sign == ")");
    }
    run + "</math></bdi>"
}
