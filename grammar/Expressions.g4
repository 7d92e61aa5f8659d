/*
 * TLA+ expressions, kept flat: terms with operators between them. src/syntax/build/precedence.ts gives them their shape from
 * the precedence table and from the columns of bullets. A form that runs as far to the right as it can, such as
 * IF a THEN b ELSE, counts as a prefix of the term after it.
 */
parser grammar Expressions;

expr : term (connective term)* ;

exprs : expr (',' expr)* ;

connective : infix | '::' | '[]' (expr | 'OTHER') '->' ;

infix : INFIX | '-' | '+' | '=' | '\\in' | '/\\' | '\\/' ;

term : prefix* primary suffix* ;

prefix
    : (PREFIX | '-' | '[]' | '/\\' | '\\/')
    | ('\\A' | '\\E' | '\\AA' | '\\EE' | 'CHOOSE' | 'LAMBDA') binders ':'
    | 'IF' expr 'THEN' expr 'ELSE'
    | 'CASE' expr '->'
    | 'LET' definitions 'IN'
    ;

suffix : POSTFIX | selector ;

selector : '.' NAME | '[' exprs ']' ;

binders : binder (',' binder)* ;

binder : (NAME | '<<' NAME (',' NAME)* '>>') ('\\in' expr)? ;

primary
    : (NUMBER | REAL | STRING | '@')
    | reference
    | enclosed ('_' subscript)?
    // In WF_v(A) the reference takes (A) for its arguments.
    | ('WF_' | 'SF_') (reference | enclosed '(' expr ')')
    ;

reference : segment ('!' (segment | position))* ;

// A second list is the action of WF_Op(a)(A).
segment : (NAME | OPERATOR_NAME) argumentList* ;

position : NUMBER | '<<' | '>>' | ':' | '@' | argumentList ;

argumentList : '(' exprs ')' ;

enclosed : '(' expr ')' | braces | brackets | angles ;

// Bound variables are read as expressions here and in brackets, as only the : or |-> after them tells them apart.
braces : '{' (exprs (':' exprs)?)? '}' ;

brackets
    : '[' exprs
      ( '|->' expr (',' NAME '|->' expr)* ']'
      | ':' expr (',' NAME ':' expr)* ']'
      | '->' expr ']'
      | 'EXCEPT' update (',' update)* ']'
      | ']'
      )
    ;

update : '!' selector+ '=' expr ;

angles : '<<' exprs? '>>' ;

subscript : reference | enclosed ;
