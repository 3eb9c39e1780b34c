//! What is said around the lessons. Their own text is in their own files.

messages! {
    place(lesson, step, count) "lesson {lesson}, step {step} of {count}" "第 {lesson} 课，第 {step}/{count} 步";
    press_for_example(invitation) "Press *: {invitation}" "按 *：{invitation}";
    check_on(lesson) "Check: {lesson}" "自测：{lesson}";
}
