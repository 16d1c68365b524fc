const HIGHEST_FAILING_SCORE: u32 = 40;
const PERFECT_SCORE: u32 = 100;

pub fn round_down_scores(student_scores: &[f64]) -> Vec<u32> {
    let mut rounded = Vec::with_capacity(student_scores.len());
    for &score in student_scores {
        rounded.push(score as u32);
    }
    rounded
}

pub fn count_failed_students(student_scores: &[u32]) -> usize {
    let mut failed = 0;
    for &score in student_scores {
        if score <= HIGHEST_FAILING_SCORE {
            failed += 1;
        }
    }
    failed
}

pub fn above_threshold(student_scores: &[u32], threshold: u32) -> Vec<u32> {
    let mut best = Vec::new();
    for &score in student_scores {
        if score >= threshold {
            best.push(score);
        }
    }
    best
}

pub fn letter_grades(highest: u32) -> [u32; 4] {
    let step = (highest - HIGHEST_FAILING_SCORE) / 4;
    let pass = HIGHEST_FAILING_SCORE + 1;
    [pass, pass + step, pass + 2 * step, pass + 3 * step]
}

pub fn student_ranking(student_scores: &[u32], student_names: &[&str]) -> Vec<String> {
    let mut lines = Vec::with_capacity(student_scores.len());
    for (position, (score, name)) in student_scores.iter().zip(student_names).enumerate() {
        let rank = position + 1;
        lines.push(format!("{rank}. {name}: {score}"));
    }
    lines
}

pub fn perfect_score(student_scores: &[u32], student_names: &[&str]) -> Option<String> {
    for (&score, &name) in student_scores.iter().zip(student_names) {
        if score == PERFECT_SCORE {
            return Some(name.to_string());
        }
    }
    None
}
