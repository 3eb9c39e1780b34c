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
    likelier_encoding(encoding)
        "it was read as GB18030, but looks more like {encoding}. Name its encoding, as in --encoding {encoding} or --encoding gbk."
        "文件已按 GB18030 读取，但更像是 {encoding} 编码。请指定编码，如 --encoding {encoding} 或 --encoding gbk。";
    may_be_utf8(encoding)
        "it was read as {encoding}, as --encoding asks, but is valid UTF-8 too. To leave no doubt, save it as UTF-8 with a byte-order mark (BOM)."
        "文件已按 --encoding 指定的 {encoding} 读取，但它也可能是 UTF-8。请另存为“带 BOM 的 UTF-8”，以免读错。";
    may_not_be_utf8(other)
        "it was read as UTF-8, which gives an odd mix of alphabets. If it should say {other}, name its encoding, as in --encoding gbk, or save it as UTF-8 with a byte-order mark (BOM)."
        "文件已按 UTF-8 读取，但读出的像是乱码。如果原文是“{other}”，请指定编码（如 --encoding gbk），或另存为“带 BOM 的 UTF-8”。";
    mostly_utf8(encoding)
        "it was read as {encoding}, as --encoding asks, but looks like UTF-8 with a few damaged bytes. Check its text, and save it again as UTF-8."
        "文件已按 --encoding 指定的 {encoding} 读取，但它像是有少量字节损坏的 UTF-8。请核对内容，并重新另存为 UTF-8。";
    zero_bytes()
        "it holds zero bytes, so it may not be text. If it is UTF-16, say so with --encoding utf-16le."
        "文件含有零字节，可能不是文本文件。如果它是 UTF-16，请加上 --encoding utf-16le。";
    cannot_encode(ch, encoding)
        "{encoding} has no character {ch}. Remove it, or convert the file to UTF-8."
        "{encoding} 编码无法表示字符 {ch}。请删去它，或把文件转为 UTF-8。";
    above_header(header)
        "this looks like a student, but is above the header on line {header}, and was left out. Move it below the header."
        "这一行像是学生，但位于第 {header} 行的表头之上，已跳过。请把它移到表头下面。";
    another_header(header)
        "this looks like a second header, and differs from the one on line {header}. The rows below it were read by the first. Give the table one header."
        "这一行像是另一个表头，且与第 {header} 行的表头不同；它下面的各行仍按第一个表头读取。请只保留一个表头。";
    student_or_total(id)
        "{id} was read as a student, but may be a row of totals. If it is one, delete the row; if not, give the student's name in a Name column."
        "{id} 已按学生读取，但也可能是统计行。如果是统计行，请删去；如果是学生，请在“姓名”列填上姓名。";
    reformatted_id(id)
        "the student id {id} was read as it stands, but a spreadsheet seems to have changed it, and another id gets other generated questions. Format the column as text and enter the ids again."
        "学号 {id} 已按原样读取，但它像是被电子表格改动过；学号不同，随机生成的题目也不同。请把该列设为文本后重新录入。";
    more_row_problems(count, line)
        "from line {line} on there are more problems with rows, {count} in all, and those rows may have been left out. Correct the ones listed, and run again to see the rest."
        "从第 {line} 行起还有 {count} 处问题未列出，相应的行可能已被跳过。请先改正已列出的问题，再重新运行查看其余的。";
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
