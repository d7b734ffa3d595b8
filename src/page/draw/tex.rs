//! Converts TeX to MathML with the crate math-core.

use super::Ink;
use crate::named::Named;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// The converter recurses into each command's arguments, so these limits prevent a stack overflow.
const MOST_CHARACTERS: usize = 2000;
const MOST_COMMANDS: usize = 200;
const MOST_BRACE_DEPTH: usize = 20;

/// The inks that symbols can have. Each has a macro, such as `\Step{v}`.
pub(crate) const SYMBOL_INKS: [Ink; 11] = [
    Ink::Cone,
    Ink::Polar,
    Ink::Before,
    Ink::Step,
    Ink::Sum,
    Ink::After,
    Ink::Distance,
    Ink::Decision,
    Ink::Muted,
    Ink::Gain,
    Ink::Loss,
];

const OTHER_MACROS: [(&str, &str); 3] =
    [("R", r"\mathbb{R}"), ("argmin", r"\operatorname*{arg\,min}"), ("argmax", r"\operatorname*{arg\,max}")];

const DEFINING_COMMANDS: [&str; 4] = [r"\newcommand", r"\renewcommand", r"\def\", r"\DeclareMathOperator"];

/// These would put a formula's own ids and links into the page.
const NUMBERING_COMMANDS: [&str; 3] = [r"\label", r"\eqref", r"\ref"];

/// The name of an ink's macro, without its backslash.
pub(crate) fn macro_name(ink: Ink) -> String {
    let (initial, rest) = ink.id().split_at(1);
    initial.to_ascii_uppercase() + rest
}

fn converter() -> LatexToMathML {
    // An ink's macro sets a placeholder colour, which `without_style_attributes` replaces with the ink's CSS class.
    let of_ink = |ink: Ink| (macro_name(ink), format!(r"{{\color[RGB]{{1,2,{}}}#1}}", ink as u8));
    let others = OTHER_MACROS.map(|(name, meaning)| (name.into(), meaning.into()));
    let macros = SYMBOL_INKS.map(of_ink).into_iter().chain(others).collect();
    LatexToMathML::new(MathCoreConfig { macros, ..MathCoreConfig::default() }).expect("a test uses every macro")
}

/// Replaces `style` attributes, which the content security policy forbids. A colour becomes a class or `mathcolor`. Any
/// other style becomes `data-style`, for which the style sheet has rules.
fn without_style_attributes(mathml: &str) -> String {
    let mut parts = mathml.split("style=\"");
    let mut result = parts.next().unwrap_or_default().to_string();
    for part in parts {
        let colour = part.strip_prefix("color:#").and_then(|rest| rest.split_once(";\"")).filter(|it| it.0.len() == 6);
        let ink = |hex: &str| {
            SYMBOL_INKS.into_iter().find(|&ink| hex.eq_ignore_ascii_case(&format!("0102{:02x}", ink as u8)))
        };
        result += &match colour {
            // The match is the end of a longer attribute name, such as `displaystyle`, so it is left as it is.
            _ if !result.ends_with(' ') => format!("style=\"{part}"),
            Some((hex, rest)) => match ink(hex) {
                Some(ink) => format!("class=\"symbol ink-{}\"{rest}", ink.id()),
                None => format!("mathcolor=\"#{hex}\"{rest}"),
            },
            None => format!("data-style=\"{part}"),
        };
    }
    result
}

/// Works around browsers' layout faults. Primes and vector arrows get a class, so that the style sheet can position
/// them. A sized delimiter such as `\Bigr|` gets its own `<mrow>`, without which Chromium does not enlarge it when it
/// has a subscript or superscript.
fn with_operators_marked(mathml: &str) -> String {
    let marked = |piece: &str| {
        let Some((before, operator)) = piece.rsplit_once("<mo").filter(|_| piece.ends_with("</mo>")) else {
            return piece.to_string();
        };
        match operator.split_once('>') {
            Some((attributes, _)) if attributes.contains(" minsize=") => format!("{before}<mrow><mo{operator}</mrow>"),
            Some((_, sign)) if sign.starts_with('′') => format!("{before}<mo class=\"prime\"{operator}"),
            Some((_, sign)) if sign.starts_with('\u{20d7}') => format!("{before}<mo class=\"vector\"{operator}"),
            _ => piece.to_string(),
        }
    };
    mathml.split_inclusive("</mo>").map(marked).collect()
}

fn check_limits(tex: &str) -> Result<(), String> {
    let depths = tex.chars().scan(0_usize, |depth, letter| {
        *depth = (*depth + usize::from(letter == '{')).saturating_sub(usize::from(letter == '}'));
        Some(*depth)
    });
    if tex.len() > MOST_CHARACTERS {
        Err("it is longer than 2,000 characters".into())
    } else if tex.matches(['\\', '^', '_']).count() > MOST_COMMANDS {
        Err(format!("it has more than {MOST_COMMANDS} commands and scripts"))
    } else if depths.max().unwrap_or(0) > MOST_BRACE_DEPTH {
        Err(format!("its braces are more than {MOST_BRACE_DEPTH} deep"))
    } else if DEFINING_COMMANDS.iter().any(|command| tex.contains(command)) {
        Err("macros of your own are not available; write out what they stand for".into())
    } else if let Some(command) = NUMBERING_COMMANDS.iter().find(|command| tex.contains(**command)) {
        Err(format!("{command} is not available; put {{#eq-name}} after the formula, and refer to it as @eq-name"))
    } else {
        Ok(())
    }
}

/// Converts a formula to a `<math>` element. The error says what is wrong with the formula.
pub(crate) fn mathml(tex: &str, is_displayed: bool) -> Result<String, String> {
    thread_local!(static CONVERTER: LatexToMathML = converter());
    check_limits(tex)?;
    let display = if is_displayed { MathDisplay::Block } else { MathDisplay::Inline };
    let converted = CONVERTER.with(|converter| converter.convert_with_local_state(tex, display));
    let converted = converted.map_err(|error| error.error_message().trim_end_matches('.').to_string())?;
    Ok(with_operators_marked(&without_style_attributes(&converted.mathml)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_ink_has_a_macro_that_gives_its_class() {
        for ink in SYMBOL_INKS {
            let converted = mathml(&format!(r"\{}{{\alpha}}^2", macro_name(ink)), false).unwrap();
            assert!(converted.contains(&format!("<mrow class=\"symbol ink-{}\"><mi>α</mi>", ink.id())), "{converted}");
        }
    }

    #[test]
    fn no_style_attribute_and_no_markup_gets_through() {
        let tex =
            r"\color{red} \dfrac12 \! \begin{aligned} \argmin_x &\in \R \\ \argmax & \text{<img src=x>} \end{aligned}";
        let converted = mathml(tex, true).unwrap();
        assert!(!converted.contains(" style=") && !converted.contains("<img"), "{converted}");
        assert!(converted.contains("mathcolor=") && converted.contains(" displaystyle="), "{converted}");
    }

    #[test]
    fn a_bad_formula_names_its_cause() {
        for (tex, cause) in [(r"\alhpa", "alhpa"), (r"x \label{file}", "@eq-name"), (&"{".repeat(21), "20 deep")] {
            assert!(mathml(tex, false).unwrap_err().contains(cause), "{tex}");
        }
    }
}
