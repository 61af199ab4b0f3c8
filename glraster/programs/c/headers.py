"""What goes before and after a C or C++ program: stand-ins for the library calls that it makes."""

import re
from importlib.resources import files

from glraster.programs.c import syntax
from glraster.programs.c.mending import is_old
from glraster.programs.c.syntax import field, text, walk
from glraster.programs.outline import Outline
from glraster.programs.screen import bgi
from glraster.programs.screen.constants import COLOURS, constant
from glraster.programs.screen.toolkits import CALLBACKS

_INCLUDE = re.compile(r'^[ \t]*#[ \t]*include[ \t]*[<"]([^>"\n]+)[>"].*', re.M)
_STOOD_IN = re.compile(
    r"(.*[/\\])?(gl|glu|glut|freeglut\w*|glew|glad|glaux|glfw3?|graphics|winbgim?|easyx|ege|conio"
    r"|dos|windows|tchar|stdafx|pch|process|alloc|malloc|bios|io|iostream|iomanip|unistd)\.h",
    re.I,
)
_FOR_A_SNIPPET = ["iostream", "vector", "algorithm", "cmath", "stack", "queue", "list"]
_GL_NAME = re.compile(r"gl(ut|u|fw|ew|ad)?[A-Z]\w+")
_GL_CONSTANT = re.compile(r"GL(U|UT|FW|EW)?_\w+")
_BGI_CONSTANT = re.compile(
    rf"{'|'.join(COLOURS.split())}|\w+_(FILL|LINE|FONT|WIDTH|DIR|TEXT|PUT)|(WM|EX|EM|PS|VK)_\w+"
    r"|DETECT|[EV]GA\w*|CGA\w*|grOk|TRANSPARENT|SHOWCONSOLE"
)
# Names that programs like to define, and the C library has too.
_TAKEN = """y0 y1 yn j0 j1 jn round abs index time signal read write link pause sleep random div
gamma remainder kill wait access alarm nice sync clock remove floor ceil trunc pipe dup""".split()
_ONLY_IN_CPP = "new delete class this template private public operator try catch friend".split()

_BY_HAND = {
    "glutMainLoop": "void glutMainLoop() { glr::main_loop(); }",
    "glutTimerFunc": "template <class F> void glutTimerFunc(int, F f, int value) "
    '{ glr::timer_value = value; glr::callbacks[INDEX] = glr::as_callback(f); glr::call("NAME"); }',
    "glfwPollEvents": "void NAME() { glr::poll_events(); }",
    "glfwWaitEvents": "void NAME() { glr::poll_events(); }",
    "glfwCreateWindow": "template <class... A> GLFWwindow* NAME(A... a) "
    '{ glr::call("NAME", a...); return &glr::window; }',
    "glfwGetTime": 'double NAME() { glr::call("NAME"); return glr::ask(); }',
    "glfwGetPrimaryMonitor": "GLFWmonitor* NAME() { return &glr::monitor; }",
    "glfwGetVideoMode": "const GLFWvidmode* NAME(GLFWmonitor*) { return &glr::video_mode; }",
    "glfwGetProcAddress": "void* NAME(const char*) { return 0; }",
    **dict.fromkeys(
        ("glfwGetCursorPos", "glfwGetWindowSize", "glfwGetFramebufferSize"),
        'template <class T> void NAME(GLFWwindow*, T* x, T* y) { glr::ask_pair("NAME", *x, *y); }',
    ),
    **dict.fromkeys(
        ("glGetShaderiv", "glGetProgramiv"), "void NAME(int, int, int* result) { *result = 1; }"
    ),
    "glReadPixels": "void NAME(int x, int y, int w, int h, int layout, int type, void* into) "
    f"{{ glr::read_pixels(x, y, w, h, layout == {constant('GL_RGBA')}, "
    f"type == {constant('GL_FLOAT')}, into); }}",
    "glBufferData": "void NAME(int to, long size, const void* data, int) "
    "{ glr::buffer_data(to, size, data); }",
    "glVertexAttribPointer": "void NAME(int index, int size, int, int, int stride, const void* at) "
    '{ glr::call("NAME", index, size, 0, 0, stride, (size_t)at); }',
    "getmouseclick": 'void NAME(int, int& x, int& y) { glr::ask_pair("NAME", x, y); }',
    **dict.fromkeys(
        ("GetMouseMsg", "getmessage"),
        "typedef glr::Message MOUSEMSG, ExMessage;\n"
        "glr::Message NAME(int = 0) { return glr::next_message(); }",
    ),
    **dict.fromkeys(
        ("drawpoly", "fillpoly"),
        'void NAME(int count, const int* xy) { glr::call_with_array("NAME", xy, 2 * count); }',
    ),
    "itoa": 'char* NAME(int number, char* into, int) { sprintf(into, "%d", number); return into; }',
    "random": "#define random(most) (rand() % (0 + most))",
}
_WINDOWS = {
    "TRUE": "const int TRUE = 1;",
    "FALSE": "const int FALSE = 0;",
    "POINT": "struct POINT { long x, y; };",
    **{name: f"typedef unsigned {name};" for name in ("COLORREF", "DWORD", "UINT", "BOOL")},
    "BYTE": "typedef unsigned char BYTE;",
}


class Surroundings:
    def __init__(self, source: str, outline: Outline, is_c: bool) -> None:
        root, self.outline, self.is_c = syntax.parse(source.encode()), outline, is_c
        self.source, self.included = source, _INCLUDE.findall(source)
        names = walk(root, "identifier", "type_identifier", "preproc_arg")
        self.words = {word for node in names for word in re.findall(r"\w+", text(node))}
        kinds = ("preproc_def", "preproc_function_def", "enumerator", *syntax.CLASSES)
        self.macros = {text(field(n, "name")) for n in walk(root, *kinds[:2])}
        self.own = {text(field(n, "name")) for n in walk(root, *kinds)}
        self.own |= {text(field(n, "declarator")) for n in walk(root, "type_definition")}
        self.own |= {f.name for f in outline.functions} | {s.name for s in outline.globals}
        calls = [(text(field(n, "function")), n.parent) for n in walk(root, "call_expression")]
        in_macros = re.findall(r"(\w+)\(", " ".join(map(text, walk(root, "preproc_arg"))))
        self.called = {name for name, _ in calls} | set(in_macros)
        self.asked = {name for name, parent in calls if parent.type != "expression_statement"}
        self.asked.update(in_macros)
        self.callbacks = sorted(filter(CALLBACKS.fullmatch, self.words - self.own))

    def without_includes(self, source: str) -> str:
        """Ours come first. A header of the student's own stays where it is."""
        return _INCLUDE.sub(
            lambda m: m[0] * ('"' in m[0] and not _STOOD_IN.fullmatch(m[1])), source
        )

    def before(self) -> str:
        ours = files("glraster.programs.c")
        parts = [(ours / name).read_text("utf-8") for name in ("runtime.h", "values.h")]
        parts += [*self._includes(), (ours / "libraries.h").read_text("utf-8")]
        free = self.words - self.own
        flat = not any(map(_GL_NAME.fullmatch, self.called))
        for word in sorted(free):
            if _GL_CONSTANT.fullmatch(word) or (flat and _BGI_CONSTANT.fullmatch(word)):
                parts.append(f"const int {word} = {constant(word)};")
            elif word in _WINDOWS:
                parts.append(_WINDOWS[word])
            elif _GL_NAME.fullmatch(word) or (word in self.called and self._is_console(word)):
                if word in (*_TAKEN, "system", "usleep"):
                    parts.append(f"#define {word} stand_in_{word}")
                parts.append(self._stand_in(word))
        return "\n".join([*parts, *self._habits(), ""])

    def after(self, functions: list[str], variables: list[str]) -> str:
        """The real main. Entry 0 is the program's own, and the others are these functions."""
        settable = [s.name for s in self.outline.globals if s.name not in self.macros]
        fixed = {n for n in settable if re.search(rf"\bconst\b[^;()]*\b{n}\b", self.source)}
        names = [name for name in variables if name in settable and name not in fixed]
        lines = [
            '#undef main\n#line 1 "glraster"\nint main(int glr_count, char** glr_words) {',
            "if (!glr::entry) glr::run(students_main, glr_count, glr_words);"
            * self.outline.has_main,
            *(f'glr::set("{name}", ::{name});' for name in names),
            *(
                f"if (glr::entry == {i}) glr::invoke(&::{name.replace('.', '::')});"
                for i, name in enumerate(functions, 1)
            ),
        ]
        return "\n".join(["", *lines, "glr::finish(); }"])

    def _includes(self) -> list[str]:
        quoted = re.findall(r'#\s*include\s*"([^"]+)"', self.source)
        real = [n for n in self.included if not _STOOD_IN.fullmatch(n) and n not in quoted]
        is_snippet = not self.included or any("stdafx" in n or "pch" in n for n in self.included)
        if is_snippet and not self.is_c:
            real += [name for name in _FOR_A_SNIPPET if name in self.words or name == "iostream"]
        lines = [f"#include <{name.lower()}>" for name in real]
        if is_old(self.source):
            lines += ["#include <iostream>", "#include <iomanip>"]
            lines.append("using std::cout; using std::cin; using std::endl; using std::setw;")
        return lines + ["using namespace std;"] * (not self.included and not self.is_c)

    def _is_console(self, name: str) -> bool:
        return bgi.is_function(name) or name in _BY_HAND

    def _stand_in(self, name: str) -> str:
        if name in _BY_HAND:
            code = _BY_HAND[name]
        elif name in self.callbacks:
            window = "GLFWwindow*, " * name.startswith("glfwSet") * ("Error" not in name)
            code = f"template <class F> int NAME({window}F f) "
            code += '{ glr::callbacks[INDEX] = glr::as_callback(f); glr::call("NAME"); return 1; }'
        elif found := re.fullmatch(r"gl[A-Z][a-z]+(\d)[a-z]+v", name):
            code = "template <class T> void NAME(T* v) "
            code += f'{{ glr::call_with_array("NAME", v, {found[1]}); }}'
        else:
            result = "glr::ask()" if name in self.asked else "0"
            code = "template <class... A> int NAME(A... a) "
            code += f'{{ glr::call("NAME", a...); return {result}; }}'
        index = self.callbacks.index(name) if name in self.callbacks else 0
        return code.replace("NAME", name).replace("INDEX", str(index))

    def _habits(self) -> list[str]:
        renamed = [name for name in _TAKEN if name in self.own - self.macros]
        lines = [f"#define {name} students_{name}" for name in renamed + _ONLY_IN_CPP * self.is_c]
        lines += ["#define main students_main", "#define _tmain students_main"]
        lines += [
            f"#define {name}(...) glr::Memory{{{name}(__VA_ARGS__)}}"
            for name in ("malloc", "calloc", "realloc")
            if name in self.called and self.is_c
        ]
        on_windows = re.search(r"(?i)(windows|graphics|easyx)\.h", " ".join(self.included))
        has_macros = on_windows and not re.search(r"[:.]m(in|ax)\b|\bm(in|ax)\({", self.source)
        if has_macros or ("namespace std" not in self.source and (self.included or self.is_c)):
            for name, ours in (("min", "least"), ("max", "most")):
                if name in self.called - self.own:
                    lines.append(f"#define {name}(a, b) glr::{ours}(a, b)")
        return lines
