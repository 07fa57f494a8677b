export const id = 2325;
export const ids = [2325];
export const modules = {

/***/ 52325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reviewWorkingTree: () => (/* binding */ reviewWorkingTree)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _review_endings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48260);
/* harmony import */ var _review_review_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66038);
/* harmony import */ var _storage_git_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29359);
/* harmony import */ var _storage_git_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37964);
/* harmony import */ var _conclude_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32397);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32315);







/** A module of its own, so that the other commands load nothing of git. */
async function reviewWorkingTree(flags) {
    const repository = await _storage_git_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .Repository */ .L.open(process.cwd(), process.env);
    if (repository.root === undefined) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UnuhiError */ .Mz('review needs a git repository. Run it in one, or run validate.');
    }
    const commit = await repository.mergeBase(flags.base);
    const project = await (0,_project_js__WEBPACK_IMPORTED_MODULE_6__/* .openWorkingProject */ .N2)(flags, repository.root);
    const base = await (0,_storage_git_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .baseSnapshot */ .k)(repository, commit, undefined, (0,_review_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .endingsOfFiles */ .h)(project));
    await (0,_conclude_js__WEBPACK_IMPORTED_MODULE_5__/* .conclude */ .E)(await (0,_review_review_js__WEBPACK_IMPORTED_MODULE_2__/* .review */ .N)(project, base, flags), flags);
}


/***/ })

};
