//! Reads the notation of a working: Rust's arithmetic, with `^`, relations and a few words for what algorithms do.

#[derive(Debug, Clone, PartialEq)]
pub enum Term<'a> {
    Number(&'a str),
    Name(&'a str),
    Negative(Box<Term<'a>>),
    Operation(Box<Term<'a>>, &'a str, Box<Term<'a>>),
    Call(&'a str, Vec<Term<'a>>),
}

/// Operators from the loosest to the tightest. A semicolon separates statements.
const LEVELS: [&[&str]; 4] = [&[";"], &["<=", ">=", "=", "<", ">"], &["+", "-"], &["*", "/"]];

/// How tightly an operator binds; a power binds tightest.
pub fn level(operator: &str) -> usize {
    LEVELS.iter().position(|level| level.contains(&operator)).unwrap_or(LEVELS.len())
}

pub fn parse(notation: &str) -> Option<Term<'_>> {
    let mut reader = Reader(notation);
    reader.operation(0).filter(|_| reader.0.trim().is_empty())
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, token: &str) -> bool {
        self.0.trim_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn operation(&mut self, level: usize) -> Option<Term<'a>> {
        let Some(operators) = LEVELS.get(level) else { return self.power() };
        let mut left = self.operation(level + 1)?;
        while let Some(operator) = operators.iter().find(|operator| self.take(operator)) {
            left = Term::Operation(Box::new(left), operator, Box::new(self.operation(level + 1)?));
        }
        Some(left)
    }

    fn power(&mut self) -> Option<Term<'a>> {
        if self.take("-") {
            return Some(Term::Negative(Box::new(self.power()?)));
        }
        let base = self.atom()?;
        Some(if self.take("^") { Term::Operation(Box::new(base), "^", Box::new(self.power()?)) } else { base })
    }

    fn atom(&mut self) -> Option<Term<'a>> {
        if self.take("(") {
            return self.operation(0).filter(|_| self.take(")"));
        }
        let word = self.word()?;
        if word.starts_with(|first: char| first.is_ascii_digit()) {
            return Some(Term::Number(word));
        }
        if !self.take("(") {
            return Some(Term::Name(word));
        }
        let mut arguments = Vec::new();
        while !self.take(")") {
            arguments.push(self.operation(0)?);
            self.take(",");
        }
        Some(Term::Call(word, arguments))
    }

    fn word(&mut self) -> Option<&'a str> {
        let text = self.0.trim_start();
        let numeric = text.starts_with(|first: char| first.is_ascii_digit());
        let belongs = |at: usize, letter: char| {
            letter.is_alphanumeric()
                || "_.′∇∞".contains(letter)
                || (numeric && letter == '-' && text[..at].ends_with('e'))
        };
        let end = text.char_indices().find(|&(at, letter)| !belongs(at, letter)).map_or(text.len(), |(at, _)| at);
        self.0 = &text[end..];
        (end > 0).then(|| &text[..end])
    }
}
