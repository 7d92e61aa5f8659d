/*
 * PlusCal in C and P syntax. Its lower-case keywords, := and || are tokens only inside an algorithm.
 * Semicolons are optional here; src/syntax/build/algorithm.ts asks for those that the translator needs.
 */
parser grammar PlusCal;

algorithm : ALGORITHM_START NAME (cAlgorithm | pAlgorithm) ALGORITHM_END ;

cAlgorithm
    : '{' variables? ('define' '{' definitions? '}' ';'?)? (cMacro | cProcedure)*
      fairness? (cBlock | cProcess (fairness? cProcess)*) '}'
    ;

cMacro : 'macro' signature cBlock ;

cProcedure : 'procedure' signature variables? cBlock ;

cProcess : 'process' '(' variable ')' variables? cBlock ;

cBlock : '{' cStatement+ '}' ';'? ;

// An else or an or goes with the nearest if or either. These are the only choices that are not LL(1),
// and src/syntax/run-parser.ts makes them.
cStatement
    : NAME (':' mark? cStatement | afterName ';'?)
    | command ';'?
    | cBlock
    | 'if' '(' expr ')' cStatement ('else' cStatement)?
    | 'while' '(' expr ')' cStatement
    | 'either' cStatement 'or' cStatement ('or' cStatement)*
    | 'with' '(' variableList ')' cStatement
    ;

pAlgorithm
    : variables? ('define' definitions? 'end' 'define' ';'?)? (pMacro | pProcedure)*
      fairness? ('begin' pBlock | pProcess (fairness? pProcess)*) 'end' 'algorithm'
    ;

pMacro : 'macro' signature ';'? 'begin' pBlock 'end' 'macro' ';'? ;

pProcedure : 'procedure' signature ';'? variables? 'begin' pBlock 'end' 'procedure' ';'? ;

pProcess : 'process' (variable | '(' variable ')') ';'? variables? 'begin' pBlock 'end' 'process' ';'? ;

pBlock : pStatement+ ;

pStatement
    : NAME (':' mark? pStatement | afterName ';'?)
    | command ';'?
    | 'if' expr 'then' pBlock ('elsif' expr 'then' pBlock)* ('else' pBlock)? 'end' 'if' ';'?
    | 'while' expr 'do' pBlock 'end' 'while' ';'?
    | 'either' pBlock ('or' pBlock)+ 'end' 'either' ';'?
    | 'with' (variableList | '(' variableList ')') 'do' pBlock 'end' 'with' ';'?
    ;

variables : 'variables' variableList ;

variableList : (variable (',' | ';')?)+ ;

variable : NAME (('=' | '\\in') expr)? ;

signature : NAME '(' (variable (',' variable)*)? ')' ;

fairness : 'fair' '+'? ;

mark : '+' | '-' ;

// The rest of a macro call or of an assignment.
afterName : '(' exprs? ')' | assigned ('||' NAME assigned)* ;

assigned : selector* ':=' expr ;

command
    : ('await' | 'assert' | 'print') expr
    | ('skip' | 'return')
    | 'goto' (NAME | STRING)
    | 'call' NAME '(' exprs? ')'
    ;
