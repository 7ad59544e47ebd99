import type { Message } from './message.js';

export const missingBuild: Message = {
  code: 'missing-build',
  text: "The struct '{0}' has no build() method.",
  fix: 'Add build() { … } and describe its UI there.',
};

export const buildSignature: Message = {
  code: 'build-signature',
  text: 'build() takes no parameters, and cannot be a style.',
  fix: "Keep its inputs in the struct's fields, or move the UI to a @Builder with another name.",
};

export const missingComponentDecorator: Message = {
  code: 'missing-component-decorator',
  severity: 'warning',
  text: "The struct '{0}' has none of @Component, @ComponentV2 and @CustomDialog; it is taken as a @Component.",
  fix: 'Add one: the device toolchain requires it.',
};

export const secondEntry: Message = {
  code: 'second-entry',
  text: "A file has one @Entry, and '{0}' is already marked.",
  fix: 'Remove this @Entry, or move the struct to a file of its own.',
};

export const structInheritance: Message = {
  code: 'struct-inheritance',
  text: "'{0}' cannot extend '{1}': structs take no part in inheritance.",
  fix: 'Put one struct inside the other, or move the shared logic to a class.',
};

export const structConstructor: Message = {
  code: 'struct-constructor',
  severity: 'warning',
  text: "A struct's constructor is never called.",
  fix: 'Use field initialisers or aboutToAppear().',
};

export const builtInName: Message = {
  code: 'struct-named-like-built-in',
  text: "'{0}' is the name of a built-in component.",
  fix: 'Give the struct another name.',
};

export const misplacedDecorator: Message = {
  code: 'misplaced-decorator',
  text: '@{0} can only decorate {1}.',
  fix: 'Move or remove it. If you meant a decorator of your own, import it.',
};

export const conflictingDecorators: Message = {
  code: 'conflicting-decorators',
  text: '@{0} cannot be combined with @{1}.',
  fix: 'Keep one of them.',
};

export const repeatedDecorator: Message = {
  code: 'repeated-decorator',
  text: '@{0} is given twice.',
  fix: 'Remove one.',
};

export const decoratorNeedsAnother: Message = {
  code: 'decorator-needs-another',
  text: '@{0} is only valid beside {1}.',
  fix: 'Add that, or remove @{0}.',
};

export const decoratorArgument: Message = {
  code: 'missing-decorator-argument',
  text: '@{0} needs {1}.',
  fix: 'Write it as @{0}({2}).',
};

export const v2DecoratorInV1: Message = {
  code: 'v2-decorator-in-v1',
  text: "@{0} belongs in a @ComponentV2 struct, and '{1}' is not one.",
  fix: 'Use {2} instead, or mark the struct @ComponentV2.',
};

export const v1DecoratorInV2: Message = {
  code: 'v1-decorator-in-v2',
  text: "@{0} belongs in a @Component struct, and '{1}' is a @ComponentV2.",
  fix: 'Use {2} instead, or mark the struct @Component.',
};

export const needsObservedV2: Message = {
  code: 'needs-observed-v2',
  text: "@{0} only works in an @ObservedV2 class, and '{1}' is not one.",
  fix: 'Mark the class @ObservedV2, or remove @{0}.',
};

export const missingInitialiser: Message = {
  code: 'missing-initialiser',
  text: "The @{0} field '{1}' needs an initial value.",
  fix: "Add one: '{1} = …'.",
};

export const startsUndefined: Message = {
  code: 'starts-undefined',
  severity: 'warning',
  text: "The @{0} field '{1}' has no initial value, so it starts as 'undefined', which its type leaves out.",
  fix: "Give it one: '{1} = …'.",
};

export const paramWithoutValue: Message = {
  code: 'param-without-value',
  text: "The @Param field '{0}' may be left without a value.",
  fix: 'Give it an initial value, or add @Require.',
};

export const forbiddenInitialiser: Message = {
  code: 'forbidden-initialiser',
  text: "The @{0} field '{1}' cannot have an initial value: the parent supplies it.",
  fix: 'Remove the initial value.',
};

export const stateWithoutType: Message = {
  code: 'state-without-type',
  text: "The @{0} field '{1}' has no type.",
  fix: "State it: '{1}: Type'.",
};

export const functionInState: Message = {
  code: 'function-in-state',
  severity: 'warning',
  text: "The @{0} field '{1}' holds a function, which throws when the component is created.",
  fix: 'Keep a callback in an undecorated field.',
};

export const objectLinkPrimitive: Message = {
  code: 'object-link-primitive',
  text: "The @ObjectLink field '{0}' has a primitive type, but needs an instance of an @Observed class.",
  fix: 'Use @Prop or @Link for a primitive.',
};

export const objectLinkUnobserved: Message = {
  code: 'object-link-unobserved',
  text: "The @ObjectLink field '{0}' has the type '{1}', which is not an @Observed class.",
  fix: "Mark '{1}' @Observed.",
};

export const v2ClassInV1State: Message = {
  code: 'v2-class-in-v1-state',
  text: "The @{0} field '{1}' cannot hold the @ObservedV2 class '{2}'.",
  fix: "Remove @{0}: the class's @Trace fields are observed without it.",
};

export const unknownWatchMethod: Message = {
  code: 'unknown-watch-method',
  text: "@Watch names '{0}', which is not a method of '{1}'.",
  fix: 'Add the method, or correct the name.',
};

export const builderParamDefault: Message = {
  code: 'builder-param-default',
  text: "The initial value of the @BuilderParam field '{0}' is not a builder.",
  fix: 'Name a @Builder function or method.',
};

export const emptyBuilderParamDefault: Message = {
  code: 'empty-builder-param-default',
  severity: 'warning',
  text: "The initial value of the @BuilderParam field '{0}' is an empty function, which only older SDKs accept.",
  fix: 'Name an empty @Builder instead.',
};

export const paramAssigned: Message = {
  code: 'param-assigned',
  text: "The @Param field '{0}' is read-only.",
  fix: 'Add @Once to own a copy, or ask the parent to change it through an @Event.',
};

export const computedSetter: Message = {
  code: 'computed-setter',
  text: "The @Computed property '{0}' cannot have a setter.",
  fix: 'Remove the setter, and assign the state that the getter reads.',
};

export const computedTwoWay: Message = {
  code: 'computed-two-way',
  text: "The @Computed property '{0}' is read-only, so it cannot be bound both ways.",
  fix: 'Remove the two-way mark, or bind a @Local field.',
};

export const stylesParameter: Message = {
  code: 'styles-with-parameter',
  text: "The @Styles function '{0}' cannot take parameters.",
  fix: 'Use @Extend(Component), which can.',
};

export const exportedStyle: Message = {
  code: 'exported-style',
  severity: 'warning',
  text: "The @{0} function '{1}' only works in its own file; exporting it has no effect.",
  fix: 'To share attributes between files, use an AttributeModifier.',
};

export const styleStatement: Message = {
  code: 'style-statement',
  text: 'A style holds only attributes, such as .width(100).',
  fix: 'Move this statement out; a condition can go into an argument.',
};

export const asyncUi: Message = {
  code: 'async-ui',
  text: 'A function that describes UI cannot be async or a generator.',
  fix: 'Load the data in aboutToAppear() and keep it in a state variable.',
};

export const uiStatement: Message = {
  code: 'ui-statement',
  text: 'A UI description cannot hold {0}.',
  fix: '{1}',
};

export const nonBuilderCall: Message = {
  code: 'non-builder-call',
  text: "'{0}' is not a component or a builder, so a UI description cannot call it.",
  fix: 'Mark it @Builder if it draws; otherwise call it from an event handler or aboutToAppear().',
};

export const attributeWithoutComponent: Message = {
  code: 'attribute-without-component',
  text: 'This attribute follows no component.',
  fix: "Remove the ';' before it, or move it to just after a component's arguments or closing brace.",
};

export const uiOutsideBuilder: Message = {
  code: 'ui-outside-builder',
  text: 'A component cannot be used here.',
  fix: 'Make it a statement of build(), or of a function marked @Builder.',
};

export const severalRoots: Message = {
  code: 'several-roots',
  text: 'build() has {0} root nodes, but can have only one.',
  fix: 'Wrap them in a container such as Column or Stack.',
};

export const loopRoot: Message = {
  code: 'loop-as-root',
  text: '{0} cannot be the root of build().',
  fix: 'Wrap it in a container such as Column or List.',
};

export const incompleteLoop: Message = {
  code: 'incomplete-loop',
  text: '{0} needs the data and a function that draws one row.',
  fix: 'Write it as {1}.',
};

export const missingArgument: Message = {
  code: 'missing-argument',
  text: "'{0}' needs a value for its @{1} field '{2}'.",
  fix: 'Pass it: {0}({ {2}: … }).',
};

export const forbiddenArgument: Message = {
  code: 'forbidden-argument',
  text: "A parent cannot set the {1} field '{2}' of '{0}'.",
  fix: 'Remove the argument, or make the field a {3}.',
};

export const linkSource: Message = {
  code: 'link-source',
  text: "The @Link field '{0}' needs a state variable, which '{1}' is not.",
  fix: "Pass a field of this struct that has @State or another state decorator, or make '{0}' a @Prop.",
};

export const linkToNonVariable: Message = {
  code: 'link-to-non-variable',
  severity: 'warning',
  text: "The @Link field '{0}' is given '{1}', which is not itself a state variable; creating the component throws.",
  fix: 'Pass the whole variable, or use @ObjectLink or @Prop for a part of one.',
};

export const linkFromV2: Message = {
  code: 'link-from-v2',
  text: "A @ComponentV2 struct cannot supply the @Link field '{1}' of '{0}'.",
  fix: "Make '{0}' a @ComponentV2 with a @Param and an @Event, or make the field a @Prop.",
};

export const twoWayWithEvent: Message = {
  code: 'two-way-with-event',
  text: "'{0}' is bound with '!!', which already passes '${0}'.",
  fix: "Remove either the '!!' or the '${0}' argument.",
};

export const trailingClosure: Message = {
  code: 'trailing-closure',
  text: "A trailing closure needs exactly one @BuilderParam, and '{0}' has {1}.",
  fix: 'Give the struct one @BuilderParam, or pass builders as named arguments.',
};

export const trailingClosureParameters: Message = {
  code: 'trailing-closure-parameters',
  text: "A trailing closure cannot fill '{0}', a @BuilderParam with parameters.",
  fix: 'Pass a builder as a named argument.',
};

export const reusableParent: Message = {
  code: 'reusable-parent',
  text: "The @{1} struct '{0}' cannot be used in a @{2} struct.",
  fix: 'Use @Reusable under @Component, and @ReusableV2 under @ComponentV2.',
};

export const reusableInTemplate: Message = {
  code: 'reusable-in-template',
  text: "The @ReusableV2 struct '{0}' cannot be used directly in a Repeat template.",
  fix: 'Wrap it in another struct, or draw it from each().',
};

export const parameterProperty: Message = {
  code: 'parameter-property',
  severity: 'warning',
  text: "The device's toolchain refuses a field, such as '{0}', that is declared in a constructor's parameters.",
  fix: 'Declare the field in the class, and assign it in the constructor.',
};

export const entryRoot: Message = {
  code: 'entry-root',
  text: "The root of an @Entry struct must be a container, which '{0}' is not.",
  fix: 'Wrap it in a container such as Column or Stack.',
};
