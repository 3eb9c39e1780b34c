//! The three layouts, and the steps of an operation on them.

use super::Prose;

pub fn holes(count: usize) -> Prose {
    Prose::count(count, ["hole", "holes", "处碎片"])
}

pub fn words(count: usize) -> Prose {
    Prose::count(count, ["word", "words", "个字"])
}

messages! {
    fixed() "Fixed" "定长顺序";
    heap() "Heap" "堆分配";
    chain() "Chunk chain" "块链";
    minimal() "Minimal subset" "最小操作子集";

    cell() "cell" "下标";
    position() "pos" "位置";
    capacity(capacity) "capacity {capacity}" "容量 {capacity}";
    in_cell_zero() "length in cell 0" "0 号单元存串长";
    in_a_field() "length in a field" "另设串长字段";
    by_terminator() "ended by \\0" "以 \\0 结尾";
    truncated() "truncated" "已截断";
    cut_off(text) "{text} cut off" "截去 {text}";

    name() "name" "串名";
    start() "start" "起址";
    length() "length" "串长";
    address(address) "address {address}" "堆[{address}]";
    cells_of(used, size) "cells in use: {used} of {size}" "已用 {used}/{size} 个单元";
    cells_used(used) "cells in use: {used}" "已用 {used} 个单元";

    node_size(size) "node size {size}" "结点大小 {size}";
    chain_length(length) "length {length}" "串长 {length}";
    density(name, used, allocated, percent)
        "density of {name} {used}/{allocated} = {percent}%"
        "{name} 的存储密度 {used}/{allocated} = {percent}%";
    hash_legend() "# is padding; \\# is a real # in the string." "# 是填充符，\\# 是串里真正的 # 字符。";
    node_cell(name, node, cell) "{name} node {node} cell {cell}" "{name} 结点{node}[{cell}]";
    a_freed_node() "a freed node" "已释放的结点";

    copies(ch, from, to) "Copy {ch} from {from} to {to}." "把 {ch} 从 {from} 复制到 {to}。";
    writes(ch, to) "Write {ch} to {to}." "把 {ch} 写入 {to}。";
    moves(ch, from, to) "Move {ch} from {from} to {to}." "把 {ch} 从 {from} 移到 {to}。";
    swaps(a, b) "Swap {a} and {b}." "交换 {a} 和 {b}。";
    same(a, b, ch) "{a} and {b} both hold {ch}." "{a} 与 {b} 都是 {ch}。";
    differs(a, ch, b, other) "{ch} at {a} differs from {other} at {b}." "{a} 的 {ch} 与 {b} 的 {other} 不同。";
    reads(ch, at) "Read {ch} from {at}." "从 {at} 读出 {ch}。";
    scans(at) "{at} is not \\0: count it and go on." "{at} 不是 \\0，计数后继续。";
    scan_ends(at, length) "{at} is \\0, so the length is {length}." "{at} 是 \\0，所以串长为 {length}。";
    tests_first(name) "Only {name}[0] has to be tested for \\0." "只需看 {name}[0] 是不是 \\0。";
    reads_length(name, length) "Read the stored length of {name}: {length}." "直接读出 {name} 的串长：{length}。";
    terminates(name, length) "Write \\0 to {name}[{length}], to end the string." "把 \\0 写入 {name}[{length}]，表示串结束。";
    sets_length(name, length) "Set the length of {name} to {length}." "把 {name} 的串长置为 {length}。";
    all_fits(first, second) "Case 1: {first} + {second} characters all fit." "情况一：{first} + {second} 个字符都放得下。";
    second_cut(first, second)
        "Case 2: {first} + {second} do not fit, so the second string is cut."
        "情况二：{first} + {second} 个字符放不下，第二个串被截断。";
    first_full(first)
        "Case 3: the first string fills the capacity of {first}; the second is lost."
        "情况三：第一个串已占满全部 {first} 个单元，第二个串全部丢失。";
    truncates(name, lost) "{name} is full: cut off the last {lost} and flag it." "{name} 已满：截去最后 {lost} 个字符并作标记。";
    allocates(size, start, name) "Allocate a block of {size} at address {start} for {name}." "在地址 {start} 为 {name} 分配 {size} 个单元。";
    frees(size, start, name) "Free the old block of {name}: {size} at address {start}." "释放 {name} 原来在地址 {start} 的 {size} 个单元。";
    relocates(name, from, to) "Rewrite the start of {name} from {from} to {to}." "把 {name} 的起址由 {from} 改为 {to}。";
    new_node() "Allocate a node and link it in." "申请一个结点并链入。";
    frees_nodes(name, count) "Free the old nodes of {name}, {count} in all." "释放 {name} 原来的 {count} 个结点。";
    follows() "Follow the pointer to the next node." "顺着指针走到下一个结点。";
    links() "Point the first chain's tail at the second's head. Nothing moves." "让前一条链的尾结点指向后一条链的头结点，不移动字符。";
    unlinks() "Unlink and free a node that holds only padding." "摘下并释放只剩填充符的结点。";
    pads(at) "Turn {at} into padding." "把 {at} 改成填充符。";
    duplicates() "Linking uses up both chains, so it is given copies (not counted)." "链接会占用两条链，这里用它们的副本（不计代价）。";
    cost(writes, comparisons, pointers, allocations)
        "writes {writes}, comparisons {comparisons}, pointer steps {pointers}, allocations {allocations}"
        "写入 {writes}，比较 {comparisons}，指针操作 {pointers}，分配 {allocations}";
    packed(words) "packed, {words}" "紧缩格式，{words}";
    unpacked(words) "unpacked, {words}" "非紧缩格式，{words}";
}
