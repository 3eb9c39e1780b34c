//! Reading and writing files.

messages! {
    in_file(file, message) "{file}: {message}" "{file}：{message}";
    at_line(file, line, message) "{file}:{line}: {message}" "{file}:{line}：{message}";
    on_line(line, message) "line {line}: {message}" "第 {line} 行：{message}";
    cannot_write(file, cause) "cannot write {file}: {cause}" "无法写入 {file}：{cause}";
    not_found() "no such file or folder. Check the path." "文件或文件夹不存在，请检查路径。";
    not_allowed()
        "permission denied. Close any program that has the file open, or use another folder."
        "没有权限。请关闭正在使用该文件的程序，或换一个文件夹。";
    is_a_folder() "this is a folder. Name a file." "这是一个文件夹，请指定文件。";
    already_exists()
        "it already exists, and was left as it is. Choose another name."
        "文件已存在，未作改动。请换一个名字。";
    disk_full()
        "there is no room on the disk. Free some space and try again."
        "磁盘空间不足，请腾出空间后重试。";
    too_big(mebibytes)
        "the file is over the limit of {mebibytes} MiB. Split it."
        "文件超过了 {mebibytes} MiB 的上限，请拆分。";
    not_text()
        "this is not a text file. Save it as plain text in UTF-8."
        "这不是文本文件，请另存为 UTF-8 纯文本。";
    not_in_encoding(line, encoding)
        "line {line} is not valid {encoding}. Save the file as UTF-8, or name its encoding with --encoding."
        "第 {line} 行不是有效的 {encoding} 文本。请另存为 UTF-8，或用 --encoding 指定编码。";
    unknown_encoding(line)
        "line {line} is neither UTF-8 nor GB18030. Save the file as UTF-8, or name its encoding, as in --encoding windows-1252."
        "第 {line} 行既不是 UTF-8 也不是 GB18030。请另存为 UTF-8，或指定编码，如 --encoding big5。";
    bad_byte(offset)
        "byte {offset} is not valid in the encoding of the text before it. Save the file as UTF-8, or name its encoding with --encoding."
        "第 {offset} 个字节与前文的编码不符。请另存为 UTF-8，或用 --encoding 指定编码。";
    doubtful_encoding(ch)
        "it is not UTF-8, so it was read as GB18030, which gives rare characters such as {ch}. If that is wrong, name its encoding with --encoding."
        "文件不是 UTF-8，已按 GB18030 读取，但出现了“{ch}”等生僻字。如有乱码，请用 --encoding 指定编码。";
    cannot_encode(ch, encoding)
        "{encoding} has no character {ch}. Remove it, or convert the file to UTF-8."
        "{encoding} 编码无法表示字符 {ch}。请删去它，或把文件转为 UTF-8。";
    bad_json(column, detail) "not valid JSON at column {column}: {detail}" "第 {column} 列不是有效的 JSON：{detail}";
    json_empty() "the file is empty." "文件是空的。";
    json_cut_short()
        "the file ends too soon. Look for a missing quote or closing bracket."
        "文件提前结束，请检查是否漏了引号或右括号。";
    json_wide_punctuation(ch)
        "{ch} is Chinese punctuation. Type the ASCII kind outside strings."
        "{ch} 是中文标点，字符串以外请使用英文标点。";
    json_trailing_comma() "remove the comma before the closing bracket." "请删去右括号前多余的逗号。";
    json_comment() "JSON has no comments. Remove it." "JSON 不允许注释，请删去。";
    json_escape() "write a backslash as \\\\ and a line break as \\n." "反斜杠应写成 \\\\，换行应写成 \\n。";
    json_other()
        "look for a missing comma, colon or double quote just before this place."
        "请检查此处之前是否漏了逗号、冒号或双引号。";
}
